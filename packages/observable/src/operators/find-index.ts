import type { Observable } from '../core/observable.ts'
import type { OperatorFunction } from '../core/types.ts'
import { decide } from './decide.ts'

/**
 * Emits the index of the first value that passes a test, or else -1 at completion.
 * @example results.pipe(findIndex((result) => result.ok))
 */
export function findIndex<T>(
  test: (value: T, index: number, source: Observable<T>) => boolean,
): OperatorFunction<T, number> {
  return decide(test, (_, index) => index, -1)
}
