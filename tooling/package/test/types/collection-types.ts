import {
  type CollectionState,
  createCollection,
  createSelector,
  createSlice,
  createStore,
  createTask,
  selectPath,
  type Update,
} from 'millrace'
import { exactly } from './exactly.js'

interface Card {
  readonly id: string
  title: string
  tags: readonly string[]
}

const table = createCollection<Card>()
const byNumber = createCollection({ selectId: (book: { isbn: number }) => book.isbn })
const save = createTask('save', { run: async (card: Card) => card })

interface Cards extends CollectionState<Card, string> {
  view: { columns: { name: string }[]; user: { name: string } | null; byName: Record<string, number> }
  pair: [number, string]
  map: Map<number, boolean>
}
declare const initialState: Cards

const cards = createSlice({
  name: 'cards',
  initialState,
  reducers: {
    added: table.addOne,
    edited: table.updateOne,
    removed: table.removeOne,
    cleared: table.removeAll,
    tagged(state) {
      exactly<string | undefined>()(table.getOne(state, 'a')?.title)
      table.editOne(state, 'a', (card) => card.tags.push('new'))
      // @ts-expect-error: these are another collection's records
      byNumber.addOne(state, { isbn: 1 })
    },
  },
  extraReducers: (builder) => builder.addCase(save.fulfilled, table.setOne),
})
const store = createStore({ slices: [cards] })

exactly<Card>()(cards.actions.added({ id: 'a', title: '', tags: [] }).payload)
exactly<Update<Card, string>>()(cards.actions.edited({ id: 'a', changes: {} }).payload)
cards.actions.cleared()
// @ts-expect-error: the ids are strings
cards.actions.removed(1)
// @ts-expect-error: a card needs a title
cards.actions.added({ id: 'a', tags: [] })
// @ts-expect-error: with no `id`, it needs `selectId`
createCollection<{ isbn: number }>()
// @ts-expect-error: the layout is not for reading
store.getState().cards.collection.records

const state = store.getState()
const { selectAll, selectIds, byId } = table.getSelectors(cards.selectSlice)
exactly<Card[]>()(selectAll(state))
exactly<string[]>()(selectIds(state))
exactly<number[]>()(byNumber.getSelectors().selectIds(byNumber.getInitialState()))
exactly<boolean>()(table.getInitialState({ loading: false }).loading)

exactly<string | undefined>()(selectPath(byId('a'), 'title')(state))
exactly<string | undefined>()(selectPath(cards.selectSlice, 'view', 'columns', 0, 'name')(state))
exactly<string | undefined>()(selectPath(cards.selectSlice, 'view', 'user', 'name')(state))
exactly<number | undefined>()(selectPath(cards.selectSlice, 'view', 'byName', `${state}` as string)(state))
exactly<number>()(selectPath(cards.selectSlice, 'view', 'columns', 'length')(state))
exactly<string>()(selectPath(cards.selectSlice, 'pair', 1)(state))
exactly<boolean | undefined>()(selectPath(cards.selectSlice, 'map', 1)(state))
// @ts-expect-error: a misspelt key
selectPath(cards.selectSlice, 'view', 'colums')

store.select(selectPath(cards.selectSlice, 'pair', 0)).subscribe((first) => exactly<number>()(first))
createSelector(
  [selectPath(cards.selectSlice, 'pair', 1), selectPath(byId('a'), 'title')],
  (second, title) => {
    exactly<string>()(second)
    exactly<string | undefined>()(title)
  },
)
store.select(createSelector([selectIds], (ids) => ids.length)).subscribe((count) => exactly<number>()(count))
exactly<number>()(selectPath(selectPath(cards.selectSlice, 'pair'), 0)(state))

const mixed = createSelector([selectIds, (root: { other: number }) => root.other], (ids, other) =>
  ids.at(other),
)
exactly<string | undefined>()(mixed({ other: 1 }))
// @ts-expect-error: this store has no `other`
store.select(mixed)
// @ts-expect-error: a subscription passes the state alone
store.select(createSelector([(_: unknown, id: string) => id], (id) => id))
