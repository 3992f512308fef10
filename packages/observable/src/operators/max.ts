import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { reduce } from './reduce.ts'

/**
 * Emits the greatest value at completion.
 * @example cards.pipe(max((a, b) => a.position - b.position))
 */
export function max<T>(compare?: (a: T, b: T) => number): MonoTypeOperatorFunction<T> {
  return reduce((best: T, value: T) => ((compare ? compare(best, value) > 0 : best > value) ? best : value))
}
