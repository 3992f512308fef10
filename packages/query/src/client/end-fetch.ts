import type { Client } from './client.ts'

/** Notes that a request has ended, and whether another must follow. */
export function endFetch(client: Client, requestId: string | undefined, isCancelled?: boolean): void {
  const fetch = client.fetches.get(requestId)
  if (!fetch) return
  const { slot, cancelledBy } = fetch
  client.fetches.delete(requestId)
  slot.fetch = slot.controller = undefined
  // Observers still need a fetch that was cancelled by a reset, by going offline or by another caller's signal.
  const mustRepeat = isCancelled && cancelledBy !== 'app'
  if (fetch.isNextPage && !mustRepeat) slot.wantsNextPage = false
  slot.isDue ||= (fetch.isOutdated && cancelledBy !== 'app') || (mustRepeat && !fetch.isNextPage)
  slot.isRestart = cancelledBy === 'restart'
  client.review(slot)
}
