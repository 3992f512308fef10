// The app in which Millrace 0.1.0 wrote the `.txt` files beside it, in Chromium. Never regenerate or edit those
// files: they stand for the data that users already have.
import { createCollection, createSlice, createStore, createTask, optimistic, undoable } from '@millrace/store'
import { indexedDbStorage, persist } from '../../src/index.ts'

const table = createCollection()

/** Never answered, so its optimistic change stays pending. */
const save = createTask('cards/save', { run: () => new Promise(() => {}) })

const cards = optimistic(
  createSlice({
    name: 'cards',
    initialState: table.getInitialState(),
    reducers: { loaded: table.setAll, edited: table.setOne, removed: table.removeOne },
  }),
  (builder) => builder.addCase(save, table.setOne),
)

const drawing = undoable(
  createSlice({
    name: 'drawing',
    initialState: { shapes: [] },
    reducers: { drawn: (state, { payload }) => void state.shapes.push(payload) },
  }),
)

const values = createSlice({
  name: 'values',
  initialState: { hints: { welcome: true, tour: true } },
  reducers: {
    merged: (state, { payload }) => ({ ...state, ...payload }),
    dismissed: (state, { payload }) => void delete state.hints[payload],
  },
})

const search = createSlice({
  name: 'search',
  initialState: { recent: [] },
  reducers: { searched: (state, { payload }) => void state.recent.push(payload) },
})

/** A test calls this after it has seeded the storage. */
globalThis.start = async (storage) => {
  const errors = []
  const slices = [cards, drawing, values]
  const persistence = persist({
    key: 'app',
    storage: storage === 'IndexedDB' ? indexedDbStorage() : localStorage,
    slices,
    version: 2,
    delay: 60_000,
  })
  const store = createStore({
    slices,
    effects: [save],
    plugins: [persistence],
    onError: (error) => errors.push(error.message),
  })
  await persistence.ready
  persistence.include(search)
  store.add({ slices: [search] })

  const { selectAll, selectIds, selectTotal, byId } = table.getSelectors(cards.selectSlice)
  function snapshot() {
    const state = store.getState()
    const { owners, tags, ...rest } = state.values
    return {
      errors,
      cards: selectAll(state),
      cardsById: selectIds(state).map((id) => byId(id)(state)),
      total: selectTotal(state),
      pending: cards.selectPending(state),
      drawing: state.drawing,
      search: state.search,
      // Playwright cannot return a Map or a Set from the page.
      values: {
        ...rest,
        owners: owners instanceof Map && [...owners],
        tags: tags instanceof Set && [...tags],
      },
    }
  }
  globalThis.app = { store, save, snapshot, flush: persistence.flush }
}
