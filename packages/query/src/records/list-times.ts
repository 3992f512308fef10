import { entryIn } from '../cache/query-cache.ts'
import type { Entry } from '../cache/state.ts'
import type { Client } from '../client/client.ts'
import type { Slot } from '../client/slot.ts'

/** Any other entry with records is a detail, whose data is one id or null. */
export const isList = (entry: Entry | undefined, name: string): boolean =>
  !!entry?.holds?.[name] && !!entry.data && typeof entry.data === 'object'

/**
 * Follows the cached lists of one slice, or only the observed ones. Each call gives a test that holds until the cache
 * changes: whether some list was fetched before `time`, and so cannot know of a record that was written then.
 */
export function createListTimes(
  client: Client,
  name: string,
  lists: 'cached' | 'observed',
): () => (time: number) => boolean {
  /** It is asked first, to spare a search of all entries. */
  let oldest: Slot | undefined

  function timeOf(slot: Slot | undefined): number {
    if (!slot || (lists === 'observed' && !slot.observers)) return Infinity
    if (client.slots.get(slot.key) !== slot || !client.queries.get(slot.type)?.records) return Infinity
    const entry = entryIn(client.cache(), slot.key)
    // An entry that is still loading may turn out to be a list.
    if (!entry) return slot.fetch || (slot.isDue && slot.observers) ? 0 : Infinity
    return isList(entry, name) ? (slot.fetchedAt ?? 0) : Infinity
  }

  return () => {
    let oldestTime = timeOf(oldest)
    let hasSearched = false
    return (time) => {
      if (time > oldestTime || hasSearched) return time > oldestTime
      hasSearched = true
      for (const slot of client.slots.values()) {
        const slotTime = timeOf(slot)
        if (slotTime < oldestTime) [oldestTime, oldest] = [slotTime, slot]
      }
      return time > oldestTime
    }
  }
}
