import { Observable } from '../core/observable.ts'

/**
 * Emits `count` numbers from `start` on. With one argument, that many from 0.
 * @example range(1, 3) // 1, 2, 3
 */
export function range(start: number, count?: number): Observable<number> {
  const first = count == null ? 0 : start
  const end = first + (count ?? start)
  return new Observable((out) => {
    for (let n = first; n < end && !out.closed; n++) out.push(n)
    out.complete()
  })
}
