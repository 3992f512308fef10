import { action, autorun, computed, type IObservableValue, observable } from 'mobx'
import { byColumn, type Card, type Changes, COLUMNS, keyedColumn, type Library, SHOWN } from './screen.ts'

type Place = Pick<Card, 'column' | 'position' | 'archived'> & { card: ObservableCard }

export class ObservableCard {
  readonly id: string
  readonly text: IObservableValue<string>
  /** One value for the fields that place a card, which is less to track than three. */
  readonly place: IObservableValue<Place>

  constructor({ id, title, column, position, archived }: Card) {
    this.id = id
    this.text = observable.box(title)
    this.place = observable.box({ column, position, archived, card: this }, { deep: false })
  }

  get title(): string {
    return this.text.get()
  }
}

// One computed value for all columns. It reads no title, so editing one does not run it.
export function mobxApp(loaded: Card[]) {
  const cards = observable.array(
    loaded.map((card) => new ObservableCard(card)),
    { deep: false },
  )
  const grouped = computed(() => byColumn(cards.map((card) => card.place.get())))
  const sameItems = (a: ObservableCard[], b: ObservableCard[]): boolean =>
    a.length === b.length && a.every((card, at) => card === b[at])
  const columns = COLUMNS.map((_, at) => ({
    shown: computed(
      () =>
        grouped
          .get()
          [at]?.slice(0, SHOWN)
          .map(({ card }) => card) ?? [],
      { equals: sameItems },
    ),
    total: computed(() => grouped.get()[at]?.length ?? 0),
  }))
  const edit = action((_: string, index: number, { title, ...place }: Changes) => {
    const card = cards[index] as ObservableCard
    if (title !== undefined) card.text.set(title)
    else card.place.set({ ...card.place.get(), ...place })
  })
  return { columns, edit }
}

export const library: Library = (cards) => {
  const { columns, edit } = mobxApp(cards)
  const show = () =>
    columns.map(({ shown, total }) => {
      const column = keyedColumn<ObservableCard>((card, draw) => autorun(() => draw(card.title)))
      autorun(() => column.setKeys(shown.get()))
      autorun(() => {
        column.total = total.get()
      })
      return column
    })
  return { edit, show }
}
