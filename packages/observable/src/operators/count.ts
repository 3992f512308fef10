import type { OperatorFunction } from '../core/types.ts'
import { reduce } from './reduce.ts'

/**
 * Emits the number of values, or of those that pass a test, at completion.
 * @example results.pipe(count((result) => result.ok))
 */
export function count<T>(test?: (value: T, index: number) => boolean): OperatorFunction<T, number> {
  return reduce((total: number, value: T, index) => (!test || test(value, index) ? total + 1 : total), 0)
}
