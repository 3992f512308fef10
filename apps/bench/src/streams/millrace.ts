import * as millrace from 'millrace/observable'
import { rxStyle } from './rx-style.ts'
import { runStreamWorkloads } from './workloads.ts'

runStreamWorkloads(rxStyle(millrace))
