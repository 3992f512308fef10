import { reuse, type UnknownAction } from '@millrace/store'
import { entryIn, fetchIn } from '../cache/query-cache.ts'
import { type CacheChange, withChange } from '../cache/state.ts'
import type { Client } from './client.ts'
import type { Fetch, RunningQuery, Slot } from './slot.ts'
import { now } from './timers.ts'

/** `action` with the change that stores `given` as a slot's data. `fetch` is undefined for `setData`. */
export function storeData(
  client: Client,
  action: UnknownAction,
  slot: Slot,
  given: unknown,
  fetch?: Fetch,
): UnknownAction {
  const { key, type, arg } = slot
  const { records, paging } = client.queries.get(type) as RunningQuery
  const cache = client.cache()
  const old = entryIn(cache, key)
  const earlier = fetch?.isNextPage ? old : undefined
  const split = records?.split(given, fetch?.startedAt ?? ++client.sequence)
  const payload = split ? split.payload : reuse(old?.data, given)
  let data = split ? split.data : payload
  if (earlier) data = paging?.appendPage(earlier.data, data)
  if (split) data = reuse(old?.data, data)

  const entry: CacheChange['entry'] = { query: type, arg, updatedAt: earlier?.updatedAt ?? now() }
  const change: CacheChange = { keys: [key], entry }
  const isRenewed = fetch && !earlier
  if (isRenewed) slot.fetchedAt = fetch.startedAt
  if (fetch?.isOutdated || (!isRenewed && old?.isInvalid)) entry.isInvalid = true
  if (data !== payload) entry.data = data
  if (fetchIn(cache, key)) change.fetch = fetch ? null : { error: undefined, isPreloaded: false }
  if (split) {
    entry.holds = reuse(old?.holds, records?.idsIn(data))
    change.records = split.changed
  }
  return withChange(action.payload === payload ? action : { ...action, payload }, change)
}
