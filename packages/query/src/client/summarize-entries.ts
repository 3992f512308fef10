import { entriesOf } from '@millrace/store'
import { entryIn, selectCache } from '../cache/query-cache.ts'
import { resultOf } from '../cache/select-result.ts'
import type { QueryResult } from '../types.ts'
import { clients } from './clients.ts'
import { now } from './timers.ts'

/** An entry as the inspector lists it. */
export interface EntrySummary extends Omit<QueryResult<unknown>, 'data'> {
  key: string
  data: unknown
  /** In milliseconds. Undefined if it has no data, or if that came from a server. */
  age: number | undefined
  isInvalid: boolean
  isPreloaded: boolean
  observers: number
}

/** The entries of `state`, which may be a past one. `liveState` is a plugin's `getState`. */
export function summarizeEntries(state: unknown, liveState: () => unknown): EntrySummary[] {
  const cache = selectCache(state)
  // An app may have a slice of its own under the cache's name.
  if (cache?.version !== 1 || !cache.collection) return []
  const keys = [...entriesOf(cache.collection.records), ...entriesOf(cache.fetches ?? {})].map(([key]) => key)
  return [...new Set(keys)].sort().map((key) => {
    const entry = entryIn(cache, key)
    return {
      key,
      ...resultOf(cache, key, ({ data }) => data),
      age: entry?.updatedAt ? now() - entry.updatedAt : undefined,
      isInvalid: !!entry?.isInvalid,
      isPreloaded: entry?.updatedAt === 0,
      observers: clients.get(liveState)?.slots.get(key)?.observers ?? 0,
    }
  })
}
