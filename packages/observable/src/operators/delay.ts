import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { timer } from '../create/timer.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { delayWhen } from './delay-when.ts'

/**
 * Emits each value `due` milliseconds later, or not before a date. An error is not delayed.
 * @example of('hide the toast').pipe(delay(3000))
 */
export function delay<T>(
  due: number | Date,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  const wait = timer(due, scheduler)
  return delayWhen(() => wait)
}
