import type { Observable } from '../core/observable.ts'
import { partitionAsOperator } from '../core/pipe-diagnostics.ts'
import type { ObservableInput } from '../core/types.ts'
import { filter } from '../operators/filter.ts'
import { toObservable } from './from.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Two observables: the values that pass a test, and the rest. Each subscribes to the source by itself.
 * @example const [even, odd] = partition(numbers, (n) => n % 2 === 0)
 */
export function partition<T, S extends T>(
  source: ObservableInput<T>,
  test: (value: T, index: number) => value is S,
): [Observable<S>, Observable<Exclude<T, S>>]
export function partition<T>(
  source: ObservableInput<T>,
  test: (value: T, index: number) => boolean,
): [Observable<T>, Observable<T>]
export function partition<T>(
  source: ObservableInput<T>,
  test: (value: T, index: number) => boolean,
): [Observable<T>, Observable<T>] {
  let misuse: TypeError | undefined
  try {
    // A function can be a stream too, but then a test comes after it.
    if (typeof source === 'function' && typeof test !== 'function' && process.env.NODE_ENV !== 'production') {
      misuse = partitionAsOperator()
    }
  } catch {}
  if (misuse) throw misuse
  const values = toObservable(source)
  return [filter(test)(values), filter((value: T, index) => !test(value, index))(values)]
}
