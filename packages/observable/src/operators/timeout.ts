import { withCause } from '../core/config.ts'
import { TimeoutError, type TimeoutInfo } from '../core/errors.ts'
import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { Subscription } from '../core/subscription.ts'
import type {
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservedValueOf,
  OperatorFunction,
} from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import { delayUntil } from '../create/timer.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import { later, type SchedulerLike } from '../schedulers/scheduler.ts'

/**
 * The options of `timeout`.
 * @example const limits: TimeoutConfig<string> = { first: 5000, each: 1000 }
 */
export interface TimeoutConfig<T, O extends ObservableInput<unknown> = ObservableInput<T>, M = unknown> {
  /** The longest wait for each value. */
  each?: number
  /** The longest wait for the first value, or its deadline. */
  first?: number | Date
  scheduler?: SchedulerLike
  /** The stream to go on with, in place of a `TimeoutError`. */
  with?: (info: TimeoutInfo<T, M>) => O
  /** Passed on in the error's `info`. */
  meta?: M
}

/**
 * Fails with a `TimeoutError`, or switches to another stream, when a value takes too long.
 * @example request.pipe(timeout({ first: 5000, with: () => of(cached) }))
 */
export function timeout<T, O extends ObservableInput<unknown>, M = unknown>(
  config: TimeoutConfig<T, O, M> & { with: (info: TimeoutInfo<T, M>) => O },
): OperatorFunction<T, T | ObservedValueOf<O>>
export function timeout<T, M = unknown>(
  config: Omit<TimeoutConfig<T, never, M>, 'with'>,
): OperatorFunction<T, T>
export function timeout<T>(eachOrFirst: number | Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>
export function timeout<T>(
  limit: number | Date | TimeoutConfig<T>,
  lastScheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  const options: TimeoutConfig<T> =
    typeof limit === 'number' ? { each: limit } : limit instanceof Date ? { first: limit } : limit
  const { each, scheduler = lastScheduler, meta = null } = options
  const first = options.first ?? each
  if (first == null) throw new TypeError('timeout needs `each` or `first`.')

  return operate((source, out) => {
    let countdown: Subscription | undefined
    let lastValue: T | null = null
    let seen = 0

    const expire = (): void => {
      try {
        input.unsubscribe()
        const info = { meta, lastValue, seen }
        if (options.with) toObservable(options.with(info)).subscribe(withCause(out))
        else out.error(new TimeoutError(info))
      } catch (error) {
        out.error(error)
      }
    }
    const input = stage(
      out,
      (value: T) => {
        countdown?.unsubscribe()
        seen++
        lastValue = value
        out.push(value)
        if (each && each > 0) countdown = later(out, scheduler, withCause(expire), each)
      },
      undefined,
      undefined,
      () => countdown?.unsubscribe(),
    )
    source.subscribe(input)
    if (!seen) countdown = later(out, scheduler, withCause(expire), delayUntil(first, scheduler))
  })
}
