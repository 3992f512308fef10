import type { Observable } from '../core/observable.ts'
import type { ObservableInputTuple } from '../core/types.ts'
import { concatAll } from '../operators/concat-all.ts'
import type { Input } from './arguments.ts'
import { from } from './from.ts'

/**
 * Subscribes to each input when the one before has completed.
 * @example concat(of('started'), request, of('finished'))
 */
export function concat<T extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<T>]
): Observable<T[number]>
export function concat(...inputs: Input[]): Observable<unknown> {
  return concatAll()(from(inputs))
}
