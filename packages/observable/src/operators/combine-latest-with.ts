import type { ObservableInputTuple, OperatorFunction } from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { combineLatest } from '../create/combine-latest.ts'

/**
 * `combineLatest` of the source and other inputs.
 * @example width.pipe(combineLatestWith(height))
 */
export function combineLatestWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>
export function combineLatestWith(...others: Input[]): OperatorFunction<unknown, unknown> {
  return (source) => combineLatest([source, ...others])
}
