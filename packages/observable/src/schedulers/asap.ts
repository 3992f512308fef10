import { config } from '../core/config.ts'
import { inBatches } from './batches.ts'
import { createScheduler, type SchedulerLike } from './scheduler.ts'

function requestMicrotask(wake: () => void): undefined {
  if (config.clock?.soon) config.clock.soon(wake)
  else Promise.resolve().then(wake)
}

/**
 * Runs work in a microtask, or from a timer if it has a delay.
 * @example edits.pipe(debounceTime(0, asapScheduler))
 */
export const asapScheduler: SchedulerLike = /* @__PURE__ */ createScheduler(
  /* @__PURE__ */ inBatches(requestMicrotask),
)
