import * as rxjs from 'rxjs'
import { rxStyle } from './rx-style.ts'
import { runStreamWorkloads } from './workloads.ts'

runStreamWorkloads(rxStyle(rxjs as never))
