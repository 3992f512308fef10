import type { Observable } from '../core/observable.ts'
import type { ObservableInput } from '../core/types.ts'
import { defer } from './defer.ts'
import { toObservable } from './from.ts'

/**
 * Picks one of two inputs at each subscription.
 * @example iif(() => navigator.onLine, fresh, cached)
 */
export function iif<T, F>(
  condition: () => boolean,
  ifTrue: ObservableInput<T>,
  ifFalse: ObservableInput<F>,
): Observable<T | F> {
  return defer(() => toObservable<T | F>((condition() ? ifTrue : ifFalse) as ObservableInput<T | F>))
}
