import { millrace } from './millrace-library.ts'
import { runStoreWorkloads } from './run.ts'

runStoreWorkloads(millrace)
