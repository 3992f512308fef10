import { createCollection, createSlice, createStore, createTask, optimistic } from 'millrace'
import type { Connect, Library, Saved, Write } from './workloads.ts'

const connect: Connect = (loaded, send) => {
  const table = createCollection<Saved>()
  const save = createTask('rows/save', { concurrency: 'concat', run: (write: Write) => send(write) })
  const confirmed = createSlice({
    name: 'rows',
    initialState: table.getInitialState(undefined, loaded),
    reducers: {},
    extraReducers: (builder) =>
      builder.addCase(save.fulfilled, (state, { payload, meta }) => {
        if (meta.arg.kind === 'remove') table.removeOne(state, payload.id)
        else table.setOne(state, payload)
      }),
  })
  const rows = optimistic(confirmed, (builder) =>
    builder.addCase(save, (state, { payload: { kind, row } }) => {
      if (kind === 'add') table.addOne(state, row)
      else if (kind === 'edit') table.updateOne(state, { id: row.id, changes: { score: row.score } })
      else table.removeOne(state, row.id)
    }),
  )
  const store = createStore({ slices: [rows], effects: [save] })
  const { selectAll } = table.getSelectors(rows.selectSlice)
  return { write: (write) => store.run(save, write), rows: () => selectAll(store.getState()) as Saved[] }
}

export const library: Library = { connect, isTimedAt10k: true }
