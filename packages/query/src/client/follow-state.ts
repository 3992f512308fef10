import { ABANDONED, changedKeys, RESET, RESTORED, requestIdOf } from '@millrace/store'
import { entryIn, fetchIn, selectCache } from '../cache/query-cache.ts'
import { type CacheState, changeOf } from '../cache/state.ts'
import type { Client } from './client.ts'
import { endFetch } from './end-fetch.ts'
import type { Slot } from './slot.ts'
import { now } from './timers.ts'

/**
 * Keeps a client in step with entries that it has not made: preloaded and stored ones, those of another tab, and a
 * reset. It goes by the difference between two states, so it needs to know none of their actions.
 */
export function followState(client: Client): () => void {
  const { host, slots, trackers } = client
  let seen: unknown
  let hasLoaded = false

  /** For an entry that a reset or another tab has removed or invalidated. */
  function fetchIfSpoilt(slot: Slot): void {
    slot.isDue ||= !slot.fetch && client.isStale(slot, Infinity)
    client.review(slot)
    client.postpone()
  }

  /** Puts back an entry that the storage has replaced with an older one, or that only another tab was done with. */
  function onRestored(slot: Slot, before: CacheState, after: CacheState): void {
    const { key } = slot
    const [entry, stored] = [entryIn(before, key), entryIn(after, key)]
    const isPreloaded = fetchIn(before, key)?.isPreloaded
    const updatedAt = (isPreloaded ? slot.preloadedAt : entry?.updatedAt) as number
    // Another tab has invalidated it after this tab's request began.
    if (slot.fetch) slot.fetch.isOutdated ||= !!entry && !entry.isInvalid && !!stored?.isInvalid
    // It was still in the storage when this tab invalidated its query.
    else if ((stored?.updatedAt as number) < (client.queries.get(slot.type)?.invalidatedAt as number))
      client.send(`${slot.type}/invalidated`, { keys: [key], invalidate: true })
    // An entry that is missing for any other reason has gone with a log-out, and must stay away.
    const isWanted =
      (slot.observers && after.expired?.includes?.(key)) ||
      (isPreloaded && !hasLoaded && after.collection.lastRank)
    if (!entry || !(stored ? updatedAt > stored.updatedAt : isWanted)) return fetchIfSpoilt(slot)
    const records = Object.fromEntries(
      [...trackers].map(([name, tracker]) => [name, tracker.recordsOf(entry, seen)]),
    )
    client.send('queries/kept', { keys: [key], entry: { ...entry, updatedAt }, records })
  }

  function follow(isRestored?: boolean): void {
    const state = host.getState()
    const [before, after] = [selectCache(seen), selectCache(state)]
    changedKeys(before.collection.records, after.collection.records, (key) => {
      const entry = entryIn(after, key)
      const slot = entry ? client.slotOf(entry.query, entry.arg, key) : slots.get(key)
      if (!slot) return
      if (entry?.updatedAt === 0) slot.preloadedAt ??= now()
      if (isRestored) onRestored(slot, before, after)
    })
    hasLoaded ||= !!isRestored && before !== after
    seen = state
  }

  follow()
  return host.listen(undefined, ({ action }) => {
    const { type } = action
    if (type === ABANDONED) endFetch(client, requestIdOf(action))
    // A change that the client has described itself holds no news for it.
    if (changeOf(action)) seen = host.getState()
    else follow(type === RESTORED)
    for (const tracker of trackers.values()) tracker.follow(action)
    if (type === RESET) slots.forEach(fetchIfSpoilt)
  })
}
