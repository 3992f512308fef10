import { changedKeys, derive, type Selector, weakFamily } from '@millrace/store'
import type { QueryResult } from '../types.ts'
import { entryKey } from './entry-key.ts'
import { entryIn, fetchIn, selectCache } from './query-cache.ts'
import type { CacheState, Entry } from './state.ts'

declare const skip: unique symbol

/**
 * The type of `skipToken`.
 * @example const argumentFor = (id?: string): string | SkipToken => id ?? skipToken
 */
export type SkipToken = symbol & { readonly [skip]: true }

/**
 * Stands in for an argument that is not known yet. Nothing is fetched, and the status is `'idle'`.
 * @example const usePost = (id?: string) => useQuery(getPost, id ?? skipToken)
 */
export const skipToken = /* @__PURE__ */ Symbol('skipToken') as SkipToken

/** All that the results of a query are computed from. */
export interface Snapshot {
  cache: CacheState
}

/** How a query reads its data. The index visits only the keys that the selector's `changedKeys` names. */
export interface Reader {
  selectSnapshot: Selector<unknown, Snapshot>
  /** Makes the function that gives one entry's data. That function may remember its last result. */
  createRead(): (entry: Entry, snapshot: never) => unknown
}

export function visitChangedEntries(before: Snapshot, after: Snapshot, visit: (key: string) => void): void {
  changedKeys(before.cache.collection.records, after.cache.collection.records, visit)
  changedKeys(before.cache.fetches ?? {}, after.cache.fetches ?? {}, visit)
}

export const plainReader: Reader = {
  selectSnapshot: /* @__PURE__ */ derive([selectCache], (cache: CacheState) => ({ cache }), {
    changedKeys: visitChangedEntries,
  }),
  createRead: () => (entry) => entry.data,
}

export function resultOf(
  cache: CacheState,
  key: string,
  read: (entry: Entry) => unknown,
): QueryResult<unknown> {
  const entry = entryIn(cache, key)
  const { requestId, isNextPage = false, isPaused = false, error } = fetchIn(cache, key) ?? {}
  const isLoading = !entry && (!!requestId || isPaused)
  return {
    status: isLoading ? 'pending' : error ? 'rejected' : entry ? 'fulfilled' : 'idle',
    data: entry && read(entry),
    error: isLoading ? undefined : error,
    isFetching: !!requestId,
    isFetchingNextPage: isNextPage,
    isPaused,
  } as QueryResult<unknown>
}

/** A query's `select`. An argument keeps its selector while that is in use, so it may be written inline. */
export function createSelect(
  type: string,
  { selectSnapshot, createRead }: Reader,
): (arg?: unknown) => Selector<unknown, QueryResult<unknown>> {
  const inputs = [selectSnapshot]
  const family = weakFamily((key: string) => {
    const read = createRead()
    let last = {} as QueryResult<unknown>
    function compute(snapshot: Snapshot): QueryResult<unknown> {
      const result = resultOf(snapshot.cache, key, (entry) => read(entry, snapshot as never))
      for (const part of Object.keys(result) as 'data'[])
        if (!Object.is(last[part], result[part])) last = result
      return last
    }
    return Object.assign((state: unknown) => compute(selectSnapshot(state)), {
      derivation: { inputs, compute, key },
    })
  })
  // No entry has the empty key.
  return (arg) => family(arg === skipToken ? '' : entryKey(type, arg))
}
