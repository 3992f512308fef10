import { Observable } from '../core/observable.ts'
import { relay } from '../core/subscriber.ts'
import type { ObservableInputTuple } from '../core/types.ts'
import { concatMap } from '../operators/concat-map.ts'
import { type Input, listOf } from './arguments.ts'
import { defer } from './defer.ts'
import { from } from './from.ts'

/**
 * Subscribes to each input when the one before has ended, well or badly. Errors are swallowed.
 * @example onErrorResumeNext(flushDrafts, closeSocket)
 */
export function onErrorResumeNext<A extends readonly unknown[]>(
  inputs: [...ObservableInputTuple<A>],
): Observable<A[number]>
export function onErrorResumeNext<A extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<A>]
): Observable<A[number]>
export function onErrorResumeNext(...args: unknown[]): Observable<unknown> {
  const forgiving = (input: Input): Observable<unknown> =>
    new Observable((out) => defer(() => input).subscribe(relay(out, undefined, () => out.complete())))
  return concatMap(forgiving)(from(listOf(args)))
}
