import { Observable } from '../core/observable.ts'
import type { ObservableInput, ObservedValueOf, Unsubscribable } from '../core/types.ts'
import { EMPTY } from './empty.ts'
import { from } from './from.ts'

/**
 * Makes a resource for each subscriber, and unsubscribes from it after the stream that uses it.
 * @example using(() => ticks.subscribe(console.log), () => request) // logs ticks until the request ends
 */
export function using<O extends ObservableInput<unknown>, Resource extends Unsubscribable | undefined | void>(
  acquire: () => Resource,
  use: (resource: Resource) => O | undefined | void,
): Observable<ObservedValueOf<O>> {
  return new Observable((out) => {
    const resource = acquire()
    from((use(resource) || EMPTY) as O).subscribe(out)
    return () => (resource as Unsubscribable | undefined)?.unsubscribe()
  })
}
