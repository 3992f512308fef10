import type { ObservableInputTuple, OperatorFunction } from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { race } from '../create/race.ts'

/**
 * `race` of the source and other inputs.
 * @example request.pipe(raceWith(timer(5000)))
 */
export function raceWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>
export function raceWith(...others: Input[]): OperatorFunction<unknown, unknown> {
  return (source) => race([source, ...others])
}
