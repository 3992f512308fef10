import type { Observable } from '../core/observable.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { timer } from './timer.ts'

/**
 * Counts from 0, once every `period` milliseconds.
 * @example interval(1000).subscribe(console.log)
 */
export function interval(period = 0, scheduler: SchedulerLike = asyncScheduler): Observable<number> {
  return timer(period, Math.max(0, period), scheduler)
}
