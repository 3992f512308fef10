import { Observable } from '../core/observable.ts'

/**
 * Fails at once, with an error that is made for each subscriber.
 * @example throwError(() => new Error('Not allowed'))
 */
export function throwError(makeError: () => unknown): Observable<never>
/** @deprecated Pass a function that makes the error. */
export function throwError(error: unknown): Observable<never>
export function throwError(error: unknown): Observable<never> {
  return new Observable((out) => out.error(typeof error === 'function' ? error() : error))
}
