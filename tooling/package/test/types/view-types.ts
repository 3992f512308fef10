import {
  createAggregate,
  createCollection,
  createGroups,
  createSlice,
  createStore,
  createView,
  selectPath,
} from 'millrace'
import { exactly } from './exactly.js'

interface Card {
  id: string
  column: 'todo' | 'done'
  tags: string[]
  points: number
}

const table = createCollection<Card>()
const cards = createSlice({ name: 'cards', initialState: table.getInitialState({ least: 1 }), reducers: {} })
const state = createStore({ slices: [cards] }).getState()
const all = table.getSelectors(cards.selectSlice)

const sorted = createView(all, { where: (card) => card.points, sortComparer: (a, b) => a.points - b.points })
exactly<Card[]>()(sorted.selectAll(state))
exactly<string[]>()(sorted.selectRange(0, 5)(state))
exactly<Card | undefined>()(sorted.byId('a')(state))
// @ts-expect-error The ids are strings.
sorted.selectIndexOf(7)

const large = createView(sorted, {
  inputs: [selectPath(cards.selectSlice, 'least'), (own: { user: string }) => own.user],
  where(card, least, user) {
    exactly<[Card, number, string]>()([card, least, user] as [typeof card, typeof least, typeof user])
    return card.points >= least
  },
  sortComparer: (a, b) => a.points - b.points,
})
large.selectTotal({ ...state, user: 'a' })
// @ts-expect-error An input needs `user`.
large.selectTotal(state)
// @ts-expect-error There are no inputs.
createView(all, { where: (card: Card, least: number) => card.points > least })

const columns = createGroups(sorted, (card) => card.column)
exactly<Card['column'][]>()(columns.selectKeys(state))
// @ts-expect-error There is no such column.
columns.get('later')
exactly<string[]>()(createGroups(columns.get('todo'), (card) => card.tags).selectKeys(state))
// @ts-expect-error An object is no key.
createGroups(all, (card) => ({ card }))

exactly<number>()(
  createAggregate(all, { value: (card) => card.points, combine: (a, b) => a + b, empty: 0 })(state),
)
exactly<number | null>()(
  createAggregate(sorted, { value: (card) => card.points, combine: Math.max, empty: null })(state),
)
exactly<number>()(
  createAggregate(all, { value: (card) => (card.points ? 1 : 0), combine: (a, b) => a + b, empty: 0 })(state),
)
exactly<number | null>()(
  createAggregate(all, { value: (card) => card.points, combine: Math.min, empty: null })(state),
)
// @ts-expect-error The values are strings.
createAggregate(all, { value: (card) => card.id, combine: Math.min, empty: null })
