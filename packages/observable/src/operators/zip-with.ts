import type { ObservableInputTuple, OperatorFunction } from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { zip } from '../create/zip.ts'

/**
 * `zip` of the source and other inputs.
 * @example lines.pipe(zipWith(interval(100)))
 */
export function zipWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>
export function zipWith(...others: Input[]): OperatorFunction<unknown, unknown> {
  return (source) => zip([source, ...others])
}
