import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'

/**
 * A value, with the milliseconds since the one before.
 * @example const isDoubleClick = (click: TimeInterval<MouseEvent>) => click.interval < 300
 */
export interface TimeInterval<T> {
  value: T
  interval: number
}

/**
 * Adds to each value the time since the one before, or since the subscription.
 * @example clicks.pipe(timeInterval(), filter(({ interval }) => interval < 300))
 */
export function timeInterval<T>(
  scheduler: SchedulerLike = asyncScheduler,
): OperatorFunction<T, TimeInterval<T>> {
  return operate((source, out) => {
    let last = scheduler.now()
    source.subscribe(
      stage(out, (value: T) => {
        const previous = last
        last = scheduler.now()
        out.push({ value, interval: last - previous })
      }),
    )
  })
}
