import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { toObservable } from '../create/from.ts'

/**
 * Completes at the first value of `notifier`.
 * @example timer(0, 5000).pipe(takeUntil(clicks))
 */
export function takeUntil<T>(notifier: ObservableInput<unknown>): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    const end = (): void => {
      out.ending = 'intended'
      out.complete()
    }
    const waiter = stage(out, end, noop)
    waiter.ending = 'intended'
    toObservable(notifier).subscribe(waiter)
    if (!out.closed) source.subscribe(out)
  })
}
