import { identity } from '../core/pipe.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { mergeMap } from './merge-map.ts'

/**
 * Flattens a stream of streams, at most `concurrent` at once.
 * @example requests.pipe(mergeAll(3))
 */
export function mergeAll<O extends ObservableInput<unknown>>(
  concurrent: number = Infinity,
): OperatorFunction<O, ObservedValueOf<O>> {
  return mergeMap(identity<O>, concurrent)
}
