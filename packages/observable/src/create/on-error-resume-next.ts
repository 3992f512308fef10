import { Observable } from '../core/observable.ts'
import { noop } from '../core/pipe.ts'
import { boundRecursion } from '../core/recursion.ts'
import { relay } from '../core/subscriber.ts'
import type { ObservableInputTuple } from '../core/types.ts'
import { type Input, listOf } from './arguments.ts'
import { defer } from './defer.ts'

/**
 * Subscribes to each input when the one before has ended, well or badly. Errors are swallowed.
 * @example onErrorResumeNext(cached, fresh)
 */
export function onErrorResumeNext<A extends readonly unknown[]>(
  inputs: [...ObservableInputTuple<A>],
): Observable<A[number]>
export function onErrorResumeNext<A extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<A>]
): Observable<A[number]>
export function onErrorResumeNext(...args: unknown[]): Observable<unknown> {
  const inputs = listOf(args)
  return new Observable((out) => {
    let index = 0
    const next: () => void = boundRecursion(() => {
      if (out.closed || index === inputs.length) return out.complete()
      defer(() => inputs[index++] as Input)
        .subscribe(relay(out, noop, noop))
        .add(next)
    })
    next()
  })
}
