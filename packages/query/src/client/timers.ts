import { asyncScheduler, config } from '@millrace/observable'

/**
 * Milliseconds since 1970. A server uses the monotonic clock, since Next.js refuses `Date.now` while it prerenders. A
 * device cannot, since that clock may stand still while the device sleeps.
 */
export const now = (): number =>
  config.clock || globalThis.window || globalThis.location
    ? asyncScheduler.now()
    : Math.floor(performance.timeOrigin + performance.now())

/**
 * Calls `work` once, and returns the function that cancels it. An `isIdle` timer does not keep Node running, which
 * the scheduler cannot offer.
 */
export function after(delay: number, work: () => void, isIdle?: boolean): () => void {
  if (config.clock) {
    const job = asyncScheduler.schedule(work, delay)
    return () => job.unsubscribe()
  }
  const timer = setTimeout(work, delay)
  if (isIdle) (timer as { unref?(): void }).unref?.()
  return () => clearTimeout(timer)
}
