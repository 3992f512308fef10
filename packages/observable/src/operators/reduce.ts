import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'
import { sendAll } from '../create/from.ts'

/**
 * Folds all values into one, and emits that at completion. With no seed, the first value is it.
 * @example numbers.pipe(reduce((sum, amount) => sum + amount, 0))
 */
export function reduce<V, A = V>(
  fold: (result: A | V, value: V, index: number) => A,
): OperatorFunction<V, V | A>
export function reduce<V, A>(fold: (result: A, value: V, index: number) => A, seed: A): OperatorFunction<V, A>
export function reduce<V, A, S = A>(
  fold: (result: A | S, value: V, index: number) => A,
  seed: S,
): OperatorFunction<V, A>
export function reduce<T>(
  fold: (result: T, value: T, index: number) => T,
  ...seed: T[]
): OperatorFunction<T, T> {
  return operate((source, out) => {
    const result = seed.slice(0, 1)
    let count = 0
    const take = (value: T): void => {
      const index = count++
      result[0] = result.length ? fold(result[0] as T, value, index) : value
    }
    source.subscribe(stage(out, take, () => sendAll(result, out)))
  })
}
