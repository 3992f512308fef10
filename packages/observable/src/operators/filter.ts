import { Observable } from '../core/observable.ts'
import { FILTER, Subscriber } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, OperatorFunction, TruthyTypesOf } from '../core/types.ts'

/**
 * Keeps the values that pass a test.
 * @example keys.pipe(filter((event) => event.key === 'Enter'))
 */
export function filter<T, S extends T>(test: (value: T, index: number) => value is S): OperatorFunction<T, S>
export function filter<T>(test: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>
export function filter<T>(test: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>
export function filter<T>(test: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T> {
  return (source) => new Observable((out) => void source.subscribe(new Subscriber(FILTER, out, test)))
}
