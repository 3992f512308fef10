import { changedKeys, keyOf, lookUp, type Table } from '@millrace/store'
import type { Entry } from '../cache/state.ts'

/** Which entries hold each record of one slice: entry keys by record key. */
export type Holders = Map<string, Set<string>>

/**
 * Moves `holders` on from one table of entries to another, at the cost of the entries whose ids differ. `onRelease`
 * gets each record that has lost a holder.
 */
export function updateHolders(
  holders: Holders,
  idsOf: (entry: Entry) => (string | number)[] | undefined,
  before: Table<Entry>,
  after: Table<Entry>,
  onRelease?: (key: string) => void,
): void {
  changedKeys(before, after, (entryKey) => {
    const [old, next] = [before, after].map((table) => {
      const entry = lookUp(table, entryKey)
      return entry && idsOf(entry)
    })
    if (old === next) return
    const kept = new Set(next?.map(keyOf))
    for (const key of kept) holders.set(key, (holders.get(key) ?? new Set<string>()).add(entryKey))
    for (const key of old?.map(keyOf) ?? []) {
      const entries = holders.get(key)
      if (kept.has(key) || !entries?.delete(entryKey)) continue
      if (!entries.size) holders.delete(key)
      onRelease?.(key)
    }
  })
}
