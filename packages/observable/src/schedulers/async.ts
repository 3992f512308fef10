import { createScheduler, type SchedulerLike } from './scheduler.ts'

/**
 * Runs work from a timer. It is the default of every operator that deals in time.
 * @example asyncScheduler.schedule(() => console.log('later'), 100)
 */
export const asyncScheduler: SchedulerLike = /* @__PURE__ */ createScheduler()
