import { entryKey } from '../cache/entry-key.ts'
import type { Definition } from '../definition.ts'
import type { InfiniteData } from '../types.ts'
import type { Client } from './client.ts'

/** Handles an infinite query's `fetchNextPage`. Returns the function that stops that. */
export function followNextPages(
  { host, slots, slotOf, review }: Client,
  { type, task, select }: Definition,
): () => void {
  return host.listen([type, `${type}/nextPageRequested`], ({ action }) => {
    const arg = action.payload
    if (action.type === type) {
      // A request for all pages has joined one for the next page alone, so it is still to be made.
      const slot = slots.get(entryKey(type, arg))
      if (slot?.fetch?.isNextPage) slot.isDue = true
      return
    }
    if (!(select(arg)(host.liveState()).data as InfiniteData<unknown> | undefined)?.hasNextPage) return
    const slot = slotOf(type, arg)
    slot.wantsNextPage = true
    review(slot)
    if (slot.observers || slot.fetch) return
    // The client fetches only for observers.
    slot.asksForNextPage = true
    host.emit(type, task(slot.arg))
  })
}
