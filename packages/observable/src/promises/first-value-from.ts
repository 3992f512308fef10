import type { Observable } from '../core/observable.ts'
import { take } from '../operators/take.ts'
import { lastValueFrom } from './last-value-from.ts'

/**
 * Resolves with the first value, and unsubscribes. With none, it gives the default or an `EmptyError`.
 * @example const answer = await firstValueFrom(request)
 */
export function firstValueFrom<T>(source: Observable<T>): Promise<T>
export function firstValueFrom<T, D>(source: Observable<T>, options: { defaultValue: D }): Promise<T | D>
export function firstValueFrom(
  source: Observable<unknown>,
  options?: { defaultValue: unknown },
): Promise<unknown> {
  return lastValueFrom(take(1)(source), options as { defaultValue: unknown })
}
