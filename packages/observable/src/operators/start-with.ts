import type { OperatorFunction } from '../core/types.ts'
import { concat } from '../create/concat.ts'

/**
 * Emits `values` before it subscribes to the source.
 * @example results.pipe(startWith('loading'))
 */
export function startWith<T, A extends readonly unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | A[number]> {
  return (source) => concat<[A[number], T]>(values, source)
}
