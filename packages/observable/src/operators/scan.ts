import { Observable } from '../core/observable.ts'
import { Subscriber } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'

/**
 * Folds each value into a running result, and emits every result. With no seed, the first value is it.
 * @example clicks.pipe(scan((count) => count + 1, 0))
 */
export function scan<V, A = V>(
  fold: (result: A | V, value: V, index: number) => A,
): OperatorFunction<V, V | A>
export function scan<V, A>(fold: (result: A, value: V, index: number) => A, seed: A): OperatorFunction<V, A>
export function scan<V, A, S>(
  fold: (result: A | S, value: V, index: number) => A,
  seed: S,
): OperatorFunction<V, A>
export function scan<T>(
  fold: (result: T, value: T, index: number) => T,
  ...seed: T[]
): OperatorFunction<T, T> {
  const seeded = seed.length > 0
  return (source) =>
    new Observable((out) => {
      let result = seed[0] as T
      let count = 0
      source.subscribe(
        new Subscriber<T>(out, (value) => {
          try {
            const index = count++
            result = seeded || index > 0 ? fold(result, value, index) : value
            out.push(result)
          } catch (error) {
            out.error(error)
          }
        }),
      )
    })
}
