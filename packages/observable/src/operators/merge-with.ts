import type { ObservableInputTuple, OperatorFunction } from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { from } from '../create/from.ts'
import { mergeAll } from './merge-all.ts'

/**
 * `merge` of the source and other inputs.
 * @example clicks.pipe(mergeWith(keys))
 */
export function mergeWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>
export function mergeWith(...others: Input[]): OperatorFunction<unknown, unknown> {
  return (source) => mergeAll()(from([source, ...others]))
}
