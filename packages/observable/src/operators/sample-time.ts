import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { interval } from '../create/interval.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { sample } from './sample.ts'

/**
 * Emits the latest value, if it is new, every `period` milliseconds.
 * @example numbers.pipe(sampleTime(100))
 */
export function sampleTime<T>(
  period: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  return sample(interval(period, scheduler))
}
