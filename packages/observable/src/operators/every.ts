import type { Observable } from '../core/observable.ts'
import type { Falsy, OperatorFunction } from '../core/types.ts'
import { decide, type Test } from './decide.ts'

/**
 * Emits false at the first value that fails a test, or else true at completion.
 * @example results.pipe(every((result) => result.ok))
 */
export function every<T>(
  test: BooleanConstructor,
): OperatorFunction<T, Exclude<T, Falsy> extends never ? false : boolean>
export function every<T>(
  test: (value: T, index: number, source: Observable<T>) => boolean,
): OperatorFunction<T, boolean>
export function every<T>(test: Test<T>): OperatorFunction<T, boolean> {
  return decide(
    (...args) => !test(...args),
    () => false,
    true,
  )
}
