import { identity } from '../core/pipe.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { exhaustMap } from './exhaust-map.ts'

/**
 * Flattens a stream of streams, and ignores those that come while one is running.
 * @example requests.pipe(exhaustAll())
 */
export function exhaustAll<O extends ObservableInput<unknown>>(): OperatorFunction<O, ObservedValueOf<O>> {
  return exhaustMap(identity<O>)
}
