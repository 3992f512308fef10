// The reducers of the app in which Millrace 0.1.0 wrote `session.recording`. Never regenerate or edit that file:
// it stands for the recordings that users already have.
import { createCollection, createSlice, createTask, optimistic, undoable } from '@millrace/store'

export const table = createCollection()

/** The `server` dependency decides how each request ends. */
export const save = createTask('cards/save', { run: (card, { dependencies }) => dependencies.server(card) })

export const cards = optimistic(
  createSlice({
    name: 'cards',
    initialState: table.getInitialState(),
    reducers: { loaded: table.setAll, removed: table.removeOne },
    extraReducers: (builder) => builder.addCase(save.fulfilled, table.setOne),
  }),
  (builder) => builder.addCase(save, table.setOne),
)

export const drawing = undoable(
  createSlice({
    name: 'drawing',
    initialState: { shapes: [] },
    reducers: { drawn: (state, { payload }) => void state.shapes.push(payload) },
  }),
)

export const values = createSlice({
  name: 'values',
  initialState: { since: new Date(0), limit: 1n },
  reducers: {
    merged: (state, { payload }) => ({ ...state, ...payload }),
    broke() {
      throw new Error('reducer broke')
    },
  },
})

/** Added with `store.add`, in the middle of the session. */
export const search = createSlice({
  name: 'search',
  initialState: { recent: [] },
  reducers: { searched: (state, { payload }) => void state.recent.push(payload) },
})
