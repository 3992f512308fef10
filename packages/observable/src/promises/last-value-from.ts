import { EmptyError } from '../core/errors.ts'
import type { Observable } from '../core/observable.ts'

/**
 * Resolves with the last value, at completion. With none, it gives the default or an `EmptyError`.
 * @example const total = await lastValueFrom(numbers.pipe(scan((sum, n) => sum + n, 0)))
 */
export function lastValueFrom<T>(source: Observable<T>): Promise<T>
export function lastValueFrom<T, D>(source: Observable<T>, options: { defaultValue: D }): Promise<T | D>
export function lastValueFrom(
  source: Observable<unknown>,
  options?: { defaultValue: unknown },
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let found = options !== undefined
    let last = options?.defaultValue
    source.subscribe({
      next(value) {
        found = true
        last = value
      },
      error: reject,
      complete: () => (found ? resolve(last) : reject(new EmptyError())),
    })
  })
}
