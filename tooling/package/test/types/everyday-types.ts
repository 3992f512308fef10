import {
  createAction,
  createCollection,
  createSelector,
  createSlice,
  createStore,
  createTask,
  current,
  isAnyOf,
  type Outcome,
  optimistic,
  type PayloadAction,
  resetStore,
  type Selector,
  type Slice,
  type Task,
  type TaskContext,
  undoable,
} from 'millrace'
import { useTask } from 'millrace/react'
import { snapshot } from 'millrace/vue'
import { reactive, ref } from 'vue'
import { exactly } from './exactly.js'

interface Card {
  id: string
  tags: string[]
}
interface State {
  cards: Card[]
}
type FieldErrors = { title: string }

// Selectors with arguments.
const selectCards = (state: State) => state.cards
const selectTagged = createSelector([selectCards, (_, tag: string) => tag], (cards, tag) =>
  cards.filter((card) => card.tags.includes(tag)),
)
const selectPage = createSelector(
  selectTagged,
  (_: State, __: string, size: number) => size,
  (cards, size) => cards.slice(0, size),
)
const selectSome = createSelector([selectCards, (_: State, size: number = 10) => size], (cards, size) =>
  cards.slice(0, size),
)
declare const state: State
exactly<Card[]>()(selectTagged(state, 'a'))
exactly<Card[]>()(selectPage(state, 'a', 2))
selectSome(state)
selectSome(state, 1)
exactly<Selector<State, number>>()(createSelector(selectCards, (cards) => cards.length))
// @ts-expect-error: the tag is missing
selectTagged(state)
// @ts-expect-error: the wrong size
selectPage(state, 'a', 'b')

// `prepare`, and secrets by path.
const summed = createAction('summed', (a: number, b: number) => ({ payload: a + b, meta: 'sum' }))
exactly<{ payload: number; meta: string; type: 'summed' }>()(summed(1, 2))
const named = createAction<string, 'named'>('named')
createAction<{ users: { password: string }[] }>('entered', { secret: ['users.password'] })
// @ts-expect-error: no such path
createAction<{ user: { password: string } }>('entered', { secret: ['user.pasword'] })

// Rejections.
const save = createTask('save', {
  run: async (card: Card, { rejectWithValue }) =>
    card.id ? card : rejectWithValue<FieldErrors>({ title: 'empty' }),
})
const throwing = createTask('throwing', {
  concurrency: 'join',
  run(_: undefined, { rejectWithValue }: TaskContext<unknown, unknown, FieldErrors>): number {
    // @ts-expect-error: not the annotated value
    if (state) throw rejectWithValue(1)
    throw rejectWithValue({ title: 'empty' })
  },
})
const parsed = createTask('parsed', { run: async () => JSON.parse('1') })
const shaped = createTask('shaped', { run: () => Object.assign(new Error(), { payload: 1 }) })
save satisfies Task<Card, Card>

const table = createCollection<Card>()
const cards = createSlice({
  name: 'cards',
  freeze: false,
  initialState: table.getInitialState({ note: '' }),
  reducers: {
    tagged(state, { payload }: PayloadAction<string>) {
      table.editAll(state, (card) => void card.tags.push(payload))
      exactly<string>()(current(state).note)
    },
  },
  selectors: {
    selectNote: (state) => state.note,
    selectStart: (state, length: number) => state.note.slice(0, length),
  },
  extraReducers: (builder) =>
    builder
      .addCase(save.rejected, (_, { payload }) => exactly<FieldErrors | undefined>()(payload))
      .addCase([summed, named], (_, { payload }) => exactly<number | string>()(payload))
      .addMatcher(isAnyOf(summed, named.match), (_, { payload }) => exactly<number | string>()(payload))
      .addDefaultCase((_, { type }) => exactly<string>()(type)),
})
const plain: Pick<Slice, 'name' | 'selectors'> = cards
const layered = optimistic(undoable(cards, { filter: cards.actions.tagged.match }), (builder) =>
  builder.addCase(save, table.setOne),
)

const store = createStore({ slices: [layered], effects: [save, throwing, parsed, shaped] })
const { signal } = new AbortController()
exactly<string>()(layered.selectors.selectNote(store.getState()))
exactly<string>()(cards.selectors.selectStart(store.getState(), 1))
exactly<Card | undefined>()(table.getSelectors(cards.selectSlice).selectById(store.getState(), 'a'))
exactly<Outcome<Card, FieldErrors>>()(await store.run(save, { id: '', tags: [] }, { signal }))
exactly<Outcome<number, FieldErrors>>()(await store.run(throwing, undefined, { signal }))
exactly<Outcome<Card, FieldErrors>>()(await useTask(save).run({ id: '', tags: [] }))
exactly<Outcome<ReturnType<typeof JSON.parse>>>()(await store.run(parsed))
exactly<Outcome<Error & { payload: number }>>()(await store.run(shaped))
store.dispatch(save.cancel('a'))
store.dispatch(resetStore({ keep: [cards, plain.name] }))

// A `key` with no annotation, before or after a `run` whose context is left to inference.
const early = createTask('early', { key: (id) => id, run: (id: string, { signal }) => signal.aborted || id })
exactly<string>()(early('a').payload)
const late = createTask('late', {
  run: (card: Card, { signal }) => signal.aborted || card,
  key: (card) => card.id,
})
exactly<Card>()(late({ id: '', tags: [] }).payload)
const field = createTask('field', {
  // @ts-expect-error: the compiler has not read `run` yet, and says so here
  key: (card) => card.id,
  run: (card: Card, { signal }) => signal.aborted || card,
})
exactly<Card>()(field({ id: '', tags: [] }).payload)
// @ts-expect-error: `key` takes something else than `run`
createTask('mismatch', { key: (id: number) => id, run: (id: string) => id })

exactly<{ tags: string[] }>()(snapshot(ref({ tags: ['a'] })))
snapshot(reactive({ tags: ['a'] })).tags satisfies string[]

// A module may export all of these, with declarations.
export { cards, layered, save, selectPage, selectTagged, summed, throwing }
export const isEither = isAnyOf(summed, named)
