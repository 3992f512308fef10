import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { filter } from './filter.ts'

/**
 * Drops the first `count` values.
 * @example queries.pipe(skip(1))
 */
export function skip<T>(count: number): MonoTypeOperatorFunction<T> {
  return filter((_, index) => index >= count)
}
