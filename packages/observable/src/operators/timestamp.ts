import type { OperatorFunction } from '../core/types.ts'
import { now, type TimestampProvider } from '../schedulers/scheduler.ts'
import { map } from './map.ts'

/**
 * A value, with the time at which it came.
 * @example const ageOf = (entry: Timestamp<string>) => Date.now() - entry.timestamp
 */
export interface Timestamp<T> {
  value: T
  timestamp: number
}

/**
 * Adds the time to each value.
 * @example clicks.pipe(timestamp())
 */
export function timestamp<T>(clock: TimestampProvider = { now }): OperatorFunction<T, Timestamp<T>> {
  return map((value) => ({ value, timestamp: clock.now() }))
}
