import { Observable } from '../core/observable.ts'
import type { ObservableInput, ObservedValueOf } from '../core/types.ts'
import { from } from './from.ts'

/**
 * Makes the source anew for each subscriber.
 * @example defer(() => fetch('/cards')).pipe(retry(2))
 */
export function defer<O extends ObservableInput<unknown>>(factory: () => O): Observable<ObservedValueOf<O>> {
  return new Observable((out) => from(factory()).subscribe(out))
}
