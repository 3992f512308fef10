import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { relay, untilValue } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { defer } from '../create/defer.ts'
import { EMPTY } from '../create/empty.ts'
import { timer } from '../create/timer.ts'
import { resubscribe } from './resubscribe.ts'

/** The options of `repeat`. */
export interface RepeatConfig {
  /** How many times the source runs in all; no limit by default. */
  count?: number
  /** Milliseconds to wait, or a stream whose first value starts the next run. It gets the number of runs so far. */
  delay?: number | ((count: number) => ObservableInput<unknown>)
}

/**
 * Subscribes again when the source completes.
 * @example defer(() => api.status()).pipe(repeat({ delay: 5000 }))
 */
export function repeat<T>(countOrConfig?: number | RepeatConfig): MonoTypeOperatorFunction<T> {
  const { count = Infinity, delay } =
    typeof countOrConfig === 'object' ? countOrConfig : { count: countOrConfig }
  if (count <= 0) return () => EMPTY
  return operate((source, out) => {
    let runs = 0
    // A pause takes a turn of its own, so it too starts after the teardown of the run before.
    let pausing = false
    const pause = (): Input => (typeof delay === 'function' ? delay(runs) : timer(delay ?? 0))
    resubscribe(defer(() => (pausing ? pause() : source)) as Observable<T>, (again) => {
      if (pausing) {
        return untilValue(out, () => {
          pausing = false
          again()
        })
      }
      return relay(out, () => {
        pausing = delay != null
        if (++runs < count) again()
        else out.complete()
      })
    })
  })
}
