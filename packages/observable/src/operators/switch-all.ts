import { identity } from '../core/pipe.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { switchMap } from './switch-map.ts'

/**
 * Flattens a stream of streams, following only the newest.
 * @example requests.pipe(switchAll())
 */
export function switchAll<O extends ObservableInput<unknown>>(): OperatorFunction<O, ObservedValueOf<O>> {
  return switchMap(identity<O>)
}
