import { Observable } from '../core/observable.ts'
import { toObservable } from './from.ts'

/**
 * Calls `work` for each subscriber and emits its result. Unsubscribing before then aborts the signal.
 * @example queries.pipe(switchMap((query) => fromAsync((signal) => api.search(query, signal))))
 */
export function fromAsync<T>(work: (signal: AbortSignal) => PromiseLike<T>): Observable<T> {
  return new Observable((out) => {
    const controller = new AbortController()
    let settled = false
    // A finished request is not aborted: the body of a fetched response may still be on its way.
    out.add(() => settled || controller.abort())
    const result = Promise.resolve(work(controller.signal))
    const settle = (): void => {
      settled = true
    }
    result.then(settle, settle)
    toObservable(result).subscribe(out)
  })
}
