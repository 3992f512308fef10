import { createSlice, undoable } from '@millrace/store'
import { expect, it } from 'vitest'
import { recordedStore, table } from '../test/app.ts'
import { readRecording, replay } from './index.ts'

const rowsOf = (count) => Array.from({ length: count }, (_, n) => ({ id: `r-${n}`, n }))
const sliceOf = (limit, edited = table.updateOne) =>
  undoable(createSlice({ name: 'rows', initialState: table.getInitialState(), reducers: { edited } }), {
    limit,
  })

function recordEdits(size, limit) {
  const rows = sliceOf(limit)
  const preloadedState = { rows: table.getInitialState(undefined, rowsOf(size)) }
  const { store, recorder } = recordedStore({}, { slices: [rows], preloadedState })
  for (let n = 0; n < 150; n++) {
    store.dispatch(rows.actions.edited({ id: `r-${n}`, changes: { n: -n - 1 } }))
    if (n % 40 === 39) for (const name of ['undo', 'undo', 'redo']) store.dispatch(rows.actions[name]())
  }
  return readRecording(recorder.export())
}

/** Calls `onRead` whenever a record under `root` is read. */
function watchRecords(root, onRead) {
  const objects = new Set([root])
  for (const object of objects) {
    for (const part of Object.values(object)) if (part && typeof part === 'object') objects.add(part)
    const { id } = object
    if (id) Object.defineProperty(object, 'id', { enumerable: true, get: () => onRead() && id })
  }
}

it.each([100, 50])('compares only the changed records of a history of %i steps', (limit) => {
  const recording = recordEdits(10_000, limit)
  let reads = 0
  watchRecords(recording.checks.values, () => ++reads)
  const totals = []
  const { divergence } = replay(recording, { slices: [sliceOf(limit)] }, { onStep: () => totals.push(reads) })
  const [first, ...later] = totals.slice(1).map((total, at) => total - totals[at])
  expect([divergence, first]).toEqual([undefined, 10_000])
  expect(Math.max(...later)).toBeLessThanOrEqual(3)
})

it('still finds a difference in the history alone', () => {
  const { divergence } = replay(recordEdits(200, 100), { slices: [sliceOf(60)] })
  expect(divergence.path).toMatch(/^rows\["@undo"\]\.past/)
})

it('finds a record that differs late in the recording', () => {
  const today = sliceOf(100, (state, action) =>
    table.updateOne(state, action.payload.id === 'r-140' ? { id: 'r-140', changes: { n: 0 } } : action),
  )
  expect(replay(recordEdits(200, 100), { slices: [today] }).divergence).toMatchObject({
    path: 'rows.collection.records["r-140"].n',
    recorded: -141,
    replayed: 0,
  })
})
