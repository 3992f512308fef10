// An app with a large collection. Tests bundle it with today's packages, and with those of Millrace 0.1.0.
import { persist } from '@millrace/persist'
import { createCollection, createSlice, createStore } from '@millrace/store'

const table = createCollection()

export const rows = createSlice({
  name: 'rows',
  initialState: table.getInitialState(),
  reducers: {
    loaded: table.setAll,
    added: table.addOne,
    edited: table.updateOne,
    removed: table.removeOne,
    tagged: (state, { payload }) => void (state.tag = payload),
  },
})

export const counter = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: { added: (state) => void state.count++ },
})

const { selectAll, byId } = table.getSelectors(rows.selectSlice)

export function openRows(storage, options, plugins = []) {
  const errors = []
  const persistence = persist({ key: 'app', storage, slices: [rows, counter], ...options })
  const store = createStore({
    slices: [rows, counter],
    plugins: [persistence, ...plugins],
    onError: (error) => errors.push(error.message),
  })
  const send = (type, payload) => void store.dispatch({ type, payload })
  const app = {
    ...persistence,
    store,
    errors,
    send,
    woken: [],
    all: () => selectAll(store.getState()),
    titleOf: (id) => byId(id)(store.getState())?.title,
    count: () => store.getState().counter.count,
    load: (count) =>
      send(
        'rows/loaded',
        Array.from({ length: count }, (_, n) => ({ id: `r${n}`, title: `The title of row ${n}` })),
      ),
    edit: (id, title) => send('rows/edited', { id, changes: { title } }),
    watchRows() {
      for (const { id } of app.all()) store.subscribe(() => app.woken.push(id), byId(id))
    },
  }
  persistence.status$.subscribe(({ status }) => {
    app.status = status
  })
  return app
}
