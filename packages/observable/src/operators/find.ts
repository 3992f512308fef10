import type { Observable } from '../core/observable.ts'
import { identity } from '../core/pipe.ts'
import type { OperatorFunction, TruthyTypesOf } from '../core/types.ts'
import { decide, type Test } from './decide.ts'

/**
 * Emits the first value that passes a test, or else undefined at completion.
 * @example users.pipe(find((user) => user.admin))
 */
export function find<T>(test: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>
export function find<T, S extends T>(
  test: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S | undefined>
export function find<T>(
  test: (value: T, index: number, source: Observable<T>) => boolean,
): OperatorFunction<T, T | undefined>
export function find<T>(test: Test<T>): OperatorFunction<T, T | undefined> {
  return decide<T, T | undefined>(test, identity, undefined)
}
