import { operate } from '../core/operate.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { later, type SchedulerLike } from '../schedulers/scheduler.ts'

/**
 * Subscribes to the source as a job on a scheduler.
 * @example source.pipe(subscribeOn(asyncScheduler))
 */
export function subscribeOn<T>(scheduler: SchedulerLike, delay = 0): MonoTypeOperatorFunction<T> {
  return operate((source, out) => later(out, scheduler, () => source.subscribe(out), delay))
}
