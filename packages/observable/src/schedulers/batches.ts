import { type Clock, config } from '../core/config.ts'
import type { Book } from './scheduler.ts'

/** Runs every job, also when one throws. The first error is thrown at the end. */
export function runAll(jobs: Iterable<() => void>): void {
  let failure: [unknown] | undefined
  for (const job of jobs) {
    try {
      job()
    } catch (error) {
      failure ??= [error]
    }
  }
  if (failure) throw failure[0]
}

/** Lets all work that is booked before a wake-up share it. `request` asks for one, and can call it off. */
export function inBatches(request: (wake: () => void) => (() => void) | undefined): Book {
  let open: { jobs: Set<() => void>; clock: Clock | null; cancel?: (() => void) | undefined } | undefined
  return (run) => {
    // A wake-up that was asked of another clock, such as an earlier test's, may never come.
    if (open?.clock !== config.clock) open = undefined
    const batch = open ?? { jobs: new Set(), clock: config.clock }
    const close = (): void => {
      if (open === batch) open = undefined
    }
    batch.jobs.add(run)
    if (!open) {
      open = batch
      batch.cancel = request(() => {
        close()
        runAll(batch.jobs)
      })
    }
    return () => {
      if (!batch.jobs.delete(run) || batch.jobs.size) return
      close()
      batch.cancel?.()
    }
  }
}
