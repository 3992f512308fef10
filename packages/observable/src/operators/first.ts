import type { Observable } from '../core/observable.ts'
import { identity } from '../core/pipe.ts'
import type { MonoTypeOperatorFunction, OperatorFunction, TruthyTypesOf } from '../core/types.ts'
import type { Test } from './decide.ts'
import { defaultIfEmpty } from './default-if-empty.ts'
import { filter } from './filter.ts'
import { take } from './take.ts'
import { throwIfEmpty } from './throw-if-empty.ts'

/**
 * Emits the first value, or the first that passes a test. If there is none, it gives the default or an `EmptyError`.
 * @example jobs.pipe(first((job) => job.done))
 */
export function first<T, D = T>(test?: null, defaultValue?: D): OperatorFunction<T, T | D>
export function first<T, D = never>(
  test: BooleanConstructor,
  defaultValue?: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>
export function first<T, S extends T, D = S>(
  test: (value: T, index: number, source: Observable<T>) => value is S,
  defaultValue?: D,
): OperatorFunction<T, S | D>
export function first<T, D = T>(
  test: (value: T, index: number, source: Observable<T>) => boolean,
  defaultValue?: D,
): OperatorFunction<T, T | D>
export function first<T>(test?: Test<T> | null, ...fallback: unknown[]): OperatorFunction<T, unknown> {
  return pickOne(test, take(1), fallback)
}

export function pickOne<T>(
  test: Test<T> | null | undefined,
  pick: MonoTypeOperatorFunction<T>,
  fallback: unknown[],
): OperatorFunction<T, unknown> {
  return (source) =>
    source.pipe(
      test ? filter((value, index) => Boolean(test(value, index, source))) : identity,
      pick,
      fallback.length ? defaultIfEmpty(fallback[0]) : throwIfEmpty(),
    )
}
