import type { Layout, RecordId, Table, UnknownAction } from '@millrace/store'
import type { QueryError } from '../types.ts'

/** The answer for one argument of one query. This is a stored format: see docs/internals/queries.md. */
export interface Entry {
  /** Its key. */
  id: string
  query: string
  arg: unknown
  /** With `records`, it has ids in place of the records. */
  data: unknown
  /** By this device's clock, and so 0 for an entry that came from a server. */
  updatedAt: number
  isInvalid?: boolean | undefined
  /** The ids in `data`, by the name of their slice. */
  holds?: Record<string, RecordId[]> | undefined
}

/** What is known of an entry's fetch. It is never stored. */
export interface FetchState {
  requestId?: string | undefined
  isNextPage?: boolean | undefined
  isPaused?: boolean | undefined
  isPreloaded?: boolean | undefined
  error?: QueryError | undefined
}

/**
 * The state of `queryCache`. Read it with `query.select`.
 * @example const cacheOf = (state: { queries: QueryCacheState }) => state.queries
 */
export interface CacheState {
  version: 1
  /** @internal A collection, so that persistence and DevTools treat the entries one by one. */
  collection: Layout<Entry>
  /** @internal The keys that were last removed for lack of use, so that another tab can tell that from a log-out. */
  expired?: string[] | undefined
  /** @internal */
  fetches?: Table<FetchState>
}

/**
 * What an action does to the cache, under `meta.cache`. The reducers go by this alone, so a recording replays
 * without the queries' code.
 */
export interface CacheChange {
  keys: string[]
  /** Merged into the entry of each key, over the action's `payload` as data. */
  entry?: Omit<Entry, 'id' | 'data'> & { data?: unknown }
  /** Merged into the state of each key's fetch. Null removes that state. */
  fetch?: FetchState | null
  invalidate?: boolean
  remove?: boolean
  /** The records that are new or changed, by the name of their slice. */
  records?: Record<string, unknown[]> | undefined
  /** The ids of the records that no entry holds any more, by the name of their slice. */
  evicted?: Record<string, RecordId[]>
}

export const changeOf = (action: UnknownAction): CacheChange | undefined =>
  (action.meta as { cache?: CacheChange } | undefined)?.cache

export const withChange = (action: UnknownAction, cache: CacheChange): UnknownAction => ({
  ...action,
  meta: Object.assign({}, action.meta, { cache }),
})
