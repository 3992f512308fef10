import type { ObservableInputTuple, OperatorFunction } from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { from } from '../create/from.ts'
import { concatAll } from './concat-all.ts'

/**
 * Goes on with other inputs when the source has completed.
 * @example cached.pipe(concatWith(fresh))
 */
export function concatWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>
export function concatWith(...others: Input[]): OperatorFunction<unknown, unknown> {
  return (source) => concatAll()(from([source, ...others]))
}
