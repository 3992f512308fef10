import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { timer } from '../create/timer.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { audit } from './audit.ts'

/**
 * A value starts a wait of `duration` milliseconds, after which the latest value is emitted.
 * @example moves.pipe(auditTime(100))
 */
export function auditTime<T>(
  duration: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  return audit(() => timer(duration, scheduler))
}
