import {
  createAggregate,
  createCollection,
  createGroups,
  createSelector,
  createSlice,
  createStore,
  createView,
  type Selector,
  selectPath,
  type View,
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

// An inline input needs no annotation: it gets the state that the source takes.
const atLeast = createView(all, {
  inputs: [(state) => cards.selectSlice(state).least],
  where(card, least) {
    exactly<number>()(least)
    return card.points >= least
  },
})
exactly<View<unknown, Card, string>>()(atLeast)

type Root = typeof state & { search: string }
const ofRoot = table.getSelectors((root: Root) => root.cards)
const found = createView(ofRoot, {
  inputs: [(root) => root.search, selectPath(cards.selectSlice, 'least'), (own: { up: boolean }) => own.up],
  where(card, search, least) {
    exactly<string>()(search)
    exactly<number>()(least)
    return card.id.includes(search)
  },
  sortComparer(a, b, _search, _least, up) {
    exactly<boolean>()(up)
    return up ? a.points - b.points : b.points - a.points
  },
})
found.selectTotal({ ...state, search: '', up: true })
// @ts-expect-error An input needs `up`.
found.selectTotal({ ...state, search: '' })
// @ts-expect-error The state has no such field.
createView(ofRoot, { inputs: [(root) => root.serach] })
// @ts-expect-error There is one input.
createView(ofRoot, { inputs: [(root) => root.search], where: (_card, _search, more) => more })
// @ts-expect-error An input is a selector.
createView(all, { inputs: ['search'] })
// @ts-expect-error An input gets the state alone.
createView(all, { inputs: [(_: unknown, id: string) => id] })

// The values of `createSelector`'s inline inputs are inferred too, in both of its forms.
createSelector([(state) => cards.selectSlice(state).least, (_, tag: string) => tag], (least, tag) => {
  exactly<number>()(least)
  exactly<string>()(tag)
})
exactly<Selector<unknown, number>>()(
  createSelector(
    (state) => cards.selectSlice(state).least,
    (least) => least,
  ),
)
exactly<Selector<unknown, { ids: string[]; least: number }>>()(
  createSelector(
    all.selectIds,
    (state) => cards.selectSlice(state).least,
    (ids, least) => ({ ids, least }),
  ),
)
exactly<(state: unknown, tag: string) => { ids: string[]; least: number; tag: string }>()(
  createSelector(
    all.selectIds,
    (state) => cards.selectSlice(state).least,
    (_, tag: string) => tag,
    (ids, least, tag) => ({ ids, least, tag }),
  ),
)
// A selector from a module that has no types gives a value that fits anything.
declare const untyped: ReturnType<typeof JSON.parse>
createSelector([untyped], (value) => value.length)
