import type { OperatorFunction } from '../core/types.ts'
import { concatWith } from './concat-with.ts'

/**
 * Emits `values` when the source has completed.
 * @example numbers.pipe(endWith(100))
 */
export function endWith<T, A extends readonly unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | A[number]> {
  return concatWith<T, [A[number]]>(values)
}
