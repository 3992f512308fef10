import type { Observable } from '../core/observable.ts'
import type { OperatorFunction, TruthyTypesOf } from '../core/types.ts'
import type { Test } from './decide.ts'
import { pickOne } from './first.ts'
import { takeLast } from './take-last.ts'

/**
 * Emits the last value, or the last that passes a test. If there is none, it gives the default or an `EmptyError`.
 * @example numbers.pipe(last())
 */
export function last<T, D = T>(test?: null, defaultValue?: D): OperatorFunction<T, T | D>
export function last<T, D = never>(
  test: BooleanConstructor,
  defaultValue?: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>
export function last<T, S extends T, D = S>(
  test: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue?: D,
): OperatorFunction<T, S | D>
export function last<T, D = T>(
  test: (value: T, index: number, source: Observable<T>) => boolean,
  defaultValue?: D,
): OperatorFunction<T, T | D>
export function last<T>(test?: Test<T> | null, ...fallback: unknown[]): OperatorFunction<T, unknown> {
  return pickOne(test, takeLast(1), fallback)
}
