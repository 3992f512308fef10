import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { reduce } from './reduce.ts'

/**
 * Emits the least value at completion.
 * @example numbers.pipe(min())
 */
export function min<T>(compare?: (a: T, b: T) => number): MonoTypeOperatorFunction<T> {
  return reduce((best: T, value: T) => ((compare ? compare(best, value) < 0 : best < value) ? best : value))
}
