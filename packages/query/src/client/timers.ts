import { asyncScheduler, config } from '@millrace/observable'

export const now = (): number => asyncScheduler.now()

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
