import { ABANDONED, changedKeys, RESET, RESTORED, requestIdOf } from '@millrace/store'
import { entryIn, fetchIn, selectCache } from '../cache/query-cache.ts'
import type { Entry } from '../cache/state.ts'
import type { Client } from './client.ts'
import { endFetch } from './run-query.ts'
import { now } from './timers.ts'

/**
 * Keeps a client in step with entries that it has not made: preloaded and stored ones, those of another tab, and a
 * reset. It goes by the difference between two states, so it needs to know none of their actions.
 */
export function followState(client: Client): () => void {
  const { host, trackers } = client
  let seen: unknown

  function onEntry(
    key: string,
    before: Entry | undefined,
    after: Entry | undefined,
    isRestored: boolean,
  ): void {
    const slot = after ? client.slotOf(after.query, after.arg, key) : client.slots.get(key)
    if (!slot) return
    // Next.js refuses the clock while it prerenders, so a server reads it only when it must.
    if (after?.updatedAt === 0 && globalThis.document) slot.preloadedAt ??= now()
    if (!isRestored) return
    const isPreloaded = fetchIn(selectCache(seen), key)?.isPreloaded
    const isOlder = after ? (before as Entry)?.updatedAt > after.updatedAt : slot.observers
    if (before && (isPreloaded || isOlder)) {
      // The storage, or a tab that does not use this entry, must not take newer data off the screen.
      const records = Object.fromEntries(
        [...trackers].map(([name, tracker]) => [name, tracker.recordsOf(before, seen)]),
      )
      client.send('queries/kept', { keys: [key], entry: before, records })
    } else if (slot.observers && after?.isInvalid && !before?.isInvalid) {
      slot.isDue = true
      client.review(slot)
    }
  }

  function follow(type?: string): void {
    const state = host.getState()
    const [before, after] = [selectCache(seen), selectCache(state)]
    changedKeys(before.collection.records, after.collection.records, (key) =>
      onEntry(key, entryIn(before, key), entryIn(after, key), type === RESTORED),
    )
    seen = state
  }

  follow()
  return host.listen(undefined, ({ action }) => {
    if (action.type === ABANDONED) endFetch(client, requestIdOf(action))
    follow(action.type)
    for (const tracker of trackers.values()) tracker.follow(action)
    if (action.type !== RESET) return
    client.postpone()
    for (const slot of client.slots.values()) {
      slot.isDue ||= !slot.fetch && client.isStale(slot, Infinity)
      client.review(slot)
    }
  })
}
