import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { timer } from '../create/timer.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { type ThrottleConfig, throttle } from './throttle.ts'

/**
 * Emits a value, then pauses for `duration` milliseconds.
 * @example moves.pipe(throttleTime(100, asyncScheduler, { trailing: true }))
 */
export function throttleTime<T>(
  duration: number,
  scheduler: SchedulerLike = asyncScheduler,
  options?: ThrottleConfig,
): MonoTypeOperatorFunction<T> {
  const pause = timer(duration, scheduler)
  return throttle(() => pause, options)
}
