import { asyncScheduler, config } from '@millrace/observable'

/** The `every` of the clock of `millrace/testing`, whose `runAll` lets no time pass just for a background timer. */
type Every = (tick: () => void, period: number, isBackground: boolean) => () => void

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
  // The timers that have a delay are polls and expiries. No request waits for those.
  const stop: (() => void) | undefined = (config.clock?.every as Every | undefined)?.(
    () => {
      stop?.()
      work()
    },
    delay,
    true,
  )
  if (stop) return stop
  const timer = setTimeout(work, delay)
  if (isIdle) (timer as { unref?(): void }).unref?.()
  return () => clearTimeout(timer)
}
