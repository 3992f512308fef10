import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { Subscription } from '../core/subscription.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerAction, SchedulerLike } from '../schedulers/scheduler.ts'

/**
 * Emits the latest value once the source has been quiet for `quietTime` milliseconds, or completes.
 * @example queries.pipe(debounceTime(300))
 */
export function debounceTime<T>(
  quietTime: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let wait: Subscription | undefined
    let latest: T | undefined
    let due = 0
    const push = (value: T): void => out.push(value)
    let send = push

    const release = (): void => {
      if (!wait) return
      const value = latest as T
      wait.unsubscribe()
      wait = latest = undefined
      send(value)
    }
    // A new value only moves `due`: cheaper than a new timer for each keystroke.
    function check(this: SchedulerAction<unknown>): void {
      const left = due - scheduler.now()
      if (left > 0) this.schedule(undefined, left)
      else release()
    }

    source.subscribe(
      stage(
        out,
        (value: T) => {
          latest = value
          send = withCause(push)
          due = scheduler.now() + quietTime
          if (wait) return
          wait = scheduler.schedule(check, quietTime)
          out.add(wait)
        },
        () => {
          release()
          out.complete()
        },
      ),
    )
  })
}
