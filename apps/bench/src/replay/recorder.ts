import { createRecorder } from 'millrace/replay'
import { measure, report } from '../harness/worker.ts'
import { counter } from '../store/millrace-library.ts'
import * as workloads from '../store/workloads.ts'

report(
  measure({ bare: workloads.counter(counter()), recorded: workloads.counter(counter([createRecorder()])) }),
)
