import { changedKeys } from './changed-keys.ts'
import { layoutOf } from './layout.ts'

/** The ids, as text, of the records that differ between two states of a collection. With no `before`, all of them. */
export function changedIds(before: unknown, after: unknown): string[] {
  const ids: string[] = []
  changedKeys(before ? layoutOf(before).records : {}, layoutOf(after).records, (key) =>
    // Reverses `keyOf`.
    ids.push(key.replace(/^\$/, '')),
  )
  return ids
}
