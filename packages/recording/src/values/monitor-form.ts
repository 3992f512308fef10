// The Redux DevTools monitor is shown each collection as `{ layout, order, records }`, and one of its two kinds of
// export holds states in that form. This is a stored format: see docs/internals/collection-layout.md.
import { idsIn, isPlain, unflattenLayout } from '@millrace/store'
import { damaged, RecordingError } from '../recording-error.ts'
import { replaceValues } from './replace-values.ts'

/** `records` has the records by key. */
export const BY_ID = 'by id'
/** `records` has groups, which have the records by key. `order` may be a tree of lists. */
export const GROUPED = 'by id, in groups'

/** References let a small file list the same records again and again. Undo steps count too. */
const MAX_RECORDS = 5_000_000

/** The state with the stored layout in place of each collection that is in the monitor's form. */
export function restoreCollections(state: unknown): unknown {
  let count = 0

  function spend(amount: number): void {
    count += amount
    if (count <= MAX_RECORDS) return
    throw new RecordingError(
      `The collections of the file’s first state hold more than ${MAX_RECORDS / 1e6} million records, which is the limit.`,
    )
  }

  return replaceValues(state, (value, inner) => {
    if (!isPlain(value) || (value.layout !== BY_ID && value.layout !== GROUPED)) return undefined
    // An app's own object may have such a `layout`.
    if (!('order' in value || 'records' in value)) return undefined
    if (!Array.isArray(value.order) || !isPlain(value.records)) throw doesNotMatch()
    const records = new Map<string, unknown>()
    for (const group of value.layout === GROUPED ? Object.values(value.records) : [value.records]) {
      if (!isPlain(group)) throw doesNotMatch()
      const keys = Object.keys(group)
      spend(keys.length || 1)
      for (const key of keys) records.set(key, inner(group[key]))
    }
    const layout = unflattenLayout(idsIn(value.order), records)
    if (!layout) throw doesNotMatch()
    return layout
  })
}

function doesNotMatch(): RecordingError {
  return damaged(
    'the ids and the records of a collection do not match. A stateSanitizer may have removed some',
  )
}
