import { createCollection, createSlice, createStore, undoable } from '@millrace/store'
import { devtools } from '../src/index.ts'

export const table = createCollection()

export const cardsOf = (count) =>
  Array.from({ length: count }, (_, n) => ({ id: `p${n}`, title: `Card ${n}` }))

export const notes = createSlice({
  name: 'notes',
  initialState: [],
  reducers: { written: (state, { payload }) => [...state, payload] },
})

/** A store of cards. `notes` is a lazy slice. */
export function createBoard(records, options, { undo = false } = {}) {
  const plain = createSlice({
    name: 'cards',
    initialState: table.getInitialState({ token: 'hunter2' }, records),
    reducers: { edited: table.updateOne, added: table.addOne, removed: table.removeOne },
  })
  const slice = undo ? undoable(plain) : plain
  const errors = []
  const store = createStore({
    slices: [slice],
    plugins: [devtools(options)],
    onError: (error) => errors.push(`${error}`),
  })
  const { selectAll, selectById } = table.getSelectors(slice.selectSlice)
  return {
    store,
    slice,
    errors,
    ...slice.actions,
    all: () => selectAll(store.getState()),
    title: (id) => selectById(store.getState(), id)?.title,
    edit: (id, title) => void store.dispatch(slice.actions.edited({ id, changes: { title } })),
  }
}
