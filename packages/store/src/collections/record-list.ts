import { memoize } from '../selectors/memoize.ts'
import { changedKeys } from './changed-keys.ts'
import type { RecordId } from './order.ts'
import { keyOf, lookUp, type Table } from './table.ts'

/** With more changes than this, searching the list for each costs more than looking up every record. */
const MAX_PATCHES = 64

/**
 * Makes the function behind a `selectAll`. While the ids stay the same, it patches the changed records into the last
 * list, and copies that. `recordOf` gets the record out of a value of the table.
 */
export function createRecordList<Value>(
  recordOf: (value: Value) => unknown,
): (ids: RecordId[], table: Table<Value>) => unknown[] {
  // A list of its own, since a caller may sort the one that it was given.
  const lastByIds = new WeakMap<RecordId[], { table: Table<Value>; list: unknown[] }>()
  const read = (table: Table<Value>, key: string): unknown => recordOf(lookUp(table, key) as Value)

  return memoize((ids, table) => {
    const last = lastByIds.get(ids)
    const changed: string[] = []
    if (last) changedKeys(last.table, table, (key) => changed.push(key))
    const canPatch = last && changed.length <= MAX_PATCHES
    const list = canPatch ? last.list : ids.map((id) => read(table, keyOf(id)))
    if (canPatch) for (const key of changed) list[list.indexOf(read(last.table, key))] = read(table, key)
    lastByIds.set(ids, { table, list })
    return list.slice()
  })
}
