import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { scanStreams } from './merge-scan.ts'
import { oneAtATime } from './one-at-a-time.ts'

/**
 * `scan` whose step returns a stream. Only the newest is followed, and its latest value is the result so far.
 * @example numbers.pipe(switchScan((sum, n) => of(sum + n).pipe(delay(100)), 0))
 */
export function switchScan<T, R, O extends ObservableInput<unknown>>(
  fold: (result: R, value: T, index: number) => O,
  seed: R,
): OperatorFunction<T, ObservedValueOf<O>>
export function switchScan<T>(
  fold: (result: unknown, value: T, index: number) => Input,
  seed: unknown,
): OperatorFunction<T, unknown> {
  return scanStreams(fold, seed, (project) => oneAtATime(project, 'newest'))
}
