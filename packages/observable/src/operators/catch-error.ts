import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { relay } from '../core/subscriber.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction, Thrown } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * Goes on with another stream after an error. `caught` is the source with this handler, to start over.
 * @example request.pipe(catchError((error) => of(`Failed: ${error.message}`)))
 */
export function catchError<T, O extends ObservableInput<unknown>>(
  recover: (error: Thrown, caught: Observable<T>) => O,
): OperatorFunction<T, T | ObservedValueOf<O>> {
  return operate((source, out) => {
    let subscribing = true
    let replacement: Observable<ObservedValueOf<O>> | undefined
    // The source is torn down first, so a synchronous failure waits until `subscribe` has returned.
    const replace = (): void => {
      if (subscribing || !replacement) return
      attempt.unsubscribe()
      replacement.subscribe(out)
    }
    const attempt = relay<T>(out, undefined, (error) => {
      replacement = from(recover(error, catchError(recover)(source) as Observable<T>))
      replace()
    })
    source.subscribe(attempt)
    subscribing = false
    replace()
  })
}
