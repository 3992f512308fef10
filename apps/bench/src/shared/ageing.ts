import * as Y from 'yjs'
import { report } from '../harness/worker.ts'
import { roomOf, withMillrace } from './clients.ts'

const RECORDS = 1000
const doc = new Y.Doc()
Y.applyUpdate(doc, roomOf(RECORDS))
const { rename } = withMillrace(doc, [])

/** What a server that lacks one edit is sent, when it asks with its state vector. That includes all deletions ever. */
function bytesToCatchUp(): number {
  const known = Y.encodeStateVector(doc)
  rename('c0', `The title after ${Y.getState(doc.store, doc.clientID)} edits`)
  return Y.encodeStateAsUpdate(doc, known).length
}

const fresh = bytesToCatchUp()
// A seeded generator, since edits that take the records in turn would compress far better than real ones.
for (let edit = 0, seed = 1; edit < 10_000; edit++) {
  seed = (seed * 48_271) % 2_147_483_647
  rename(`c${seed % RECORDS}`, `Title ${edit}`)
}
report({ fresh, aged: bytesToCatchUp() })
