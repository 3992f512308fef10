import { operate } from '../core/operate.ts'
import { identity } from '../core/pipe.ts'
import { stage, untilValue } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput, Thrown } from '../core/types.ts'
import { from } from '../create/from.ts'
import { timer } from '../create/timer.ts'
import { resubscribe } from './resubscribe.ts'

/**
 * The options of `retry`.
 * @example const backOff: RetryConfig = { count: 3, delay: (_, retries) => timer(retries * 1000) }
 */
export interface RetryConfig {
  /** The most retries; no limit by default. */
  count?: number
  /** Milliseconds to wait, or a stream whose first value starts the retry. Retries count from 1. */
  delay?: number | ((error: Thrown, retryCount: number) => ObservableInput<unknown>)
  /** Whether a value starts the count afresh. */
  resetOnSuccess?: boolean
}

/**
 * Subscribes again after an error.
 * @example request.pipe(retry({ count: 3, delay: (_, retries) => timer(retries * 1000) }))
 */
export function retry<T>(countOrConfig?: number | RetryConfig): MonoTypeOperatorFunction<T> {
  const options = typeof countOrConfig === 'object' ? countOrConfig : { count: countOrConfig }
  const { count = Infinity, delay, resetOnSuccess } = options
  if (count <= 0) return identity
  return operate((source, out) => {
    let retries = 0
    resubscribe(source, (again) =>
      stage(
        out,
        (value: T) => {
          if (resetOnSuccess) retries = 0
          out.push(value)
        },
        undefined,
        (error) => {
          if (retries++ >= count) out.error(error)
          else if (delay == null) again()
          else
            from(typeof delay === 'number' ? timer(delay) : delay(error, retries)).subscribe(
              untilValue(out, again),
            )
        },
      ),
    )
  })
}
