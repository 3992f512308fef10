import { operate } from '../core/operate.ts'
import { relay, untilValue } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { EMPTY } from '../create/empty.ts'
import { from } from '../create/from.ts'
import { timer } from '../create/timer.ts'
import { resubscribe } from './resubscribe.ts'

/**
 * The options of `repeat`.
 * @example const everyMinute: RepeatConfig = { delay: 60_000 }
 */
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
    const pause = (goOn: () => void): unknown =>
      from(typeof delay === 'function' ? delay(runs) : timer(delay ?? 0)).subscribe(untilValue(out, goOn))
    resubscribe(
      source,
      (again) => relay(out, () => (++runs < count ? again() : out.complete())),
      delay == null ? undefined : pause,
    )
  })
}
