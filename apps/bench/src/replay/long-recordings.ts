import { deepStrictEqual, strictEqual } from 'node:assert'
import { createStore } from 'millrace'
import { createRecorder, readRecording, replay } from 'millrace/replay'
import { measure, report, type Trial } from '../harness/worker.ts'
import { makeRows, type Row } from '../store/rows.ts'
import { rowsSlice } from '../store/rows-slice.ts'

const records = makeRows(1000)
const rows = rowsSlice(records).slice

function trials(count: number): Record<string, Trial> {
  const recorder = createRecorder({ maxActions: count })
  const store = createStore({ slices: [rows], plugins: [recorder] })
  for (let n = 0; n < count; n++) {
    store.dispatch(rows.actions.edited({ id: (records[n % 1000] as Row).id, changes: { score: -n - 1 } }))
  }
  const text = recorder.export()
  const recording = readRecording(text)
  return {
    [`export${count}`]: {
      operations: count,
      run: recorder.export,
      check: (again) => strictEqual(again, text),
    },
    [`read${count}`]: {
      operations: count,
      run: () => readRecording(text).actions.length,
      check: (length) => strictEqual(length, count),
    },
    [`replay${count}`]: {
      operations: count,
      run: () => replay(recording, { slices: [rows] }),
      check: (result) => deepStrictEqual(result, { state: store.getState() }),
    },
  }
}

report(measure({ ...trials(10_000), ...trials(100_000) }))
