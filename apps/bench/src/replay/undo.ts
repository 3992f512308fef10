import { deepStrictEqual } from 'node:assert'
import { createStore, undoable } from 'millrace'
import { createRecorder, readRecording, replay } from 'millrace/replay'
import { measure, report, type Trial } from '../harness/worker.ts'
import { makeRows } from '../store/rows.ts'
import { rowsSlice } from '../store/rows-slice.ts'

const records = makeRows(10_000)
const plain = rowsSlice(records).slice

function trial(rows: typeof plain): Trial {
  const edits = records.slice(0, 1000)
  const recorder = createRecorder()
  const store = createStore({ slices: [rows], plugins: [recorder] })
  for (const { id, score } of edits)
    store.dispatch(rows.actions.edited({ id, changes: { score: -score - 1 } }))
  const recording = readRecording(recorder.export())
  return {
    operations: edits.length,
    run: () => {
      const { state, divergence } = replay(recording, { slices: [rows] })
      return [divergence, state.rows.collection]
    },
    check: (result) => deepStrictEqual(result, [undefined, store.getState().rows.collection]),
  }
}

report(measure({ plain: trial(plain), undoable: trial(undoable(plain)) }))
