import { Observable } from '../core/observable.ts'
import { sendAll } from './from.ts'

/**
 * Emits its arguments, then completes.
 * @example of(1, 2, 3)
 */
export function of(): Observable<never>
export function of<T>(): Observable<T>
export function of<T>(value: T): Observable<T>
export function of<A extends readonly unknown[]>(...values: A): Observable<A[number]>
export function of(...values: unknown[]): Observable<unknown> {
  return new Observable((out) => sendAll(values, out))
}
