import { operate } from '../core/operate.ts'
import { MAP, Subscriber } from '../core/subscriber.ts'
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
  return operate((source, out) => {
    let result = seed[0] as T
    const step = (value: T, index: number): T => {
      result = seeded || index ? fold(result, value, index) : value
      return result
    }
    source.subscribe(new Subscriber(MAP, out, step))
  })
}
