import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { mergeAll } from './merge-all.ts'

/**
 * Flattens a stream of streams, one after the other.
 * @example requests.pipe(concatAll())
 */
export function concatAll<O extends ObservableInput<unknown>>(): OperatorFunction<O, ObservedValueOf<O>> {
  return mergeAll(1)
}
