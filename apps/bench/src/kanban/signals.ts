import { batch, computed, effect, signal } from '@preact/signals-core'
import { byColumn, type Card, COLUMNS, keyedColumn, type Library, SHOWN } from './screen.ts'

const signalsOf = ({ title, column, position, archived }: Card) => ({
  title: signal(title),
  // One signal for the fields that place a card, which is less to track than three.
  place: signal({ column, position, archived }),
})

type Signals = ReturnType<typeof signalsOf>

export const library: Library = (loaded) => {
  const cards = signal(loaded.map(signalsOf))
  const grouped = computed(() =>
    byColumn(
      cards.value.map((card) => {
        const { column, position, archived } = card.place.value
        return { column, position, archived, card }
      }),
    ),
  )
  return {
    edit: (_, index, { title, ...place }) =>
      batch(() => {
        const card = cards.value[index] as Signals
        if (title !== undefined) card.title.value = title
        else card.place.value = { ...card.place.value, ...place }
      }),
    show: () =>
      COLUMNS.map((_, at) => {
        const column = keyedColumn<Signals>((card, draw) => effect(() => draw(card.title.value)))
        effect(() => {
          const own = grouped.value[at] ?? []
          column.total = own.length
          column.setKeys(own.slice(0, SHOWN).map(({ card }) => card))
        })
        return column
      }),
  }
}
