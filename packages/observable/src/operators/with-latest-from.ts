import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableInput, ObservableInputTuple, OperatorFunction } from '../core/types.ts'
import { popSelector } from '../create/arguments.ts'
import { toObservable } from '../create/from.ts'

/**
 * Pairs each value with the latest of other streams, once all of those have emitted.
 * @example clicks.pipe(withLatestFrom(queries), map(([, query]) => query))
 */
export function withLatestFrom<T, O extends unknown[]>(
  ...others: [...ObservableInputTuple<O>]
): OperatorFunction<T, [T, ...O]>
export function withLatestFrom<T, O extends unknown[], R>(
  ...othersAndProject: [...ObservableInputTuple<O>, (...values: [T, ...O]) => R]
): OperatorFunction<T, R>
export function withLatestFrom(...others: unknown[]): OperatorFunction<unknown, unknown> {
  const project = popSelector(others)
  return operate((source, out) => {
    const latest: unknown[] = []
    let missing = others.length
    others.forEach((other, index) => {
      const remember = (value: unknown): void => {
        if (!(index in latest)) missing--
        latest[index] = value
      }
      toObservable(other as ObservableInput<unknown>).subscribe(stage(out, remember, noop))
    })
    source.subscribe(
      stage(out, (value) => {
        if (!missing) out.next(project ? project(value, ...latest) : [value, ...latest])
      }),
    )
  })
}
