import { action, autorun, computed, observable } from 'mobx'
import { byColumn, type Card, type Changes, COLUMNS, keyedColumn, type Library, SHOWN } from './screen.ts'

// One computed value for all columns. It reads no title, so editing one does not run it.
export function mobxApp(loaded: Card[]) {
  const cards = observable.array(loaded.map((card) => ({ ...card })))
  const grouped = computed(() => byColumn(cards.slice()))
  const sameItems = (a: Card[], b: Card[]): boolean =>
    a.length === b.length && a.every((card, at) => card === b[at])
  const columns = COLUMNS.map((_, at) => ({
    shown: computed(() => grouped.get()[at]?.slice(0, SHOWN) ?? [], { equals: sameItems }),
    total: computed(() => grouped.get()[at]?.length ?? 0),
  }))
  const edit = action(
    (_: string, index: number, changes: Changes) => void Object.assign(cards[index] as Card, changes),
  )
  return { columns, edit }
}

export const library: Library = (cards) => {
  const { columns, edit } = mobxApp(cards)
  const show = () =>
    columns.map(({ shown, total }) => {
      const column = keyedColumn<Card>((card, draw) => autorun(() => draw(card.title)))
      autorun(() => column.setKeys(shown.get()))
      autorun(() => {
        column.total = total.get()
      })
      return column
    })
  return { edit, show }
}
