import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { later, type SchedulerLike } from '../schedulers/scheduler.ts'

/**
 * Passes on each value, and the end, as a job on a scheduler.
 * @example numbers.pipe(observeOn(animationFrameScheduler))
 */
export function observeOn<T>(scheduler: SchedulerLike, delay = 0): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    source.subscribe(
      stage(
        out,
        (value: T) =>
          later(
            out,
            scheduler,
            withCause(() => out.push(value)),
            delay,
          ),
        () => later(out, scheduler, () => out.complete(), delay),
        (error) => later(out, scheduler, () => out.error(error), delay),
      ),
    )
  })
}
