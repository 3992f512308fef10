import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { distinctUntilChanged } from './distinct-until-changed.ts'

/**
 * Drops a value whose field `key` equals that of the last one emitted.
 * @example users.pipe(distinctUntilKeyChanged('id'))
 */
export function distinctUntilKeyChanged<T, K extends keyof T = keyof T>(
  key: K,
  equals?: (previous: T[K], current: T[K]) => boolean,
): MonoTypeOperatorFunction<T> {
  return distinctUntilChanged((a: T, b: T) => (equals ? equals(a[key], b[key]) : a[key] === b[key]))
}
