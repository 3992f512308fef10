import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { Subscription } from '../core/subscription.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * Which values `throttle` and `throttleTime` emit.
 * @example const bothEnds: ThrottleConfig = { leading: true, trailing: true }
 */
export interface ThrottleConfig {
  /** The one that starts a pause; true by default. */
  leading?: boolean
  /** The latest, when a pause ends; false by default. */
  trailing?: boolean
}

/**
 * Emits a value, then pauses until the stream from `duration` emits.
 * @example clicks.pipe(throttle(() => timer(1000)))
 */
export function throttle<T>(
  duration: (value: T) => ObservableInput<unknown>,
  options?: ThrottleConfig,
): MonoTypeOperatorFunction<T> {
  const { leading = true, trailing = false } = options ?? {}
  return operate((source, out) => {
    const latest: T[] = []
    let pause: Subscription | undefined
    let sourceDone = false
    const push = (value: T): void => out.push(value)
    let send = push

    const isPaused = (): boolean => pause?.closed === false
    const finishIfDone = (): void => {
      if (sourceDone) out.complete()
    }

    function startPause(value: T): void {
      const resume = (): void => {
        pause?.unsubscribe()
        pause = undefined
        if (!trailing) return
        release()
        finishIfDone()
      }
      pause = from(duration(value)).subscribe(
        stage(out, resume, () => {
          pause = undefined
          finishIfDone()
        }),
      )
    }

    function release(): void {
      if (!latest.length) return
      const value = latest.pop() as T
      send(value)
      if (!sourceDone) startPause(value)
    }

    const take = (value: T): void => {
      latest[0] = value
      send = withCause(push)
      if (isPaused()) return
      if (leading) release()
      else startPause(value)
    }
    source.subscribe(
      stage(out, take, () => {
        sourceDone = true
        if (!(trailing && latest.length && isPaused())) out.complete()
      }),
    )
  })
}
