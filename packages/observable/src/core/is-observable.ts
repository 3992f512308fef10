import type { Observable } from './observable.ts'

/**
 * Whether a value is one of our observables, or RxJS's.
 * @example const toStream = (result: unknown) => (isObservable(result) ? result : of(result))
 */
export function isObservable(value: unknown): value is Observable<unknown> {
  const { lift, subscribe } = Object(value)
  return typeof lift === 'function' && typeof subscribe === 'function'
}
