import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { oneAtATime } from './one-at-a-time.ts'
import { type Project, type ResultSelector, withResultSelector } from './result-selector.ts'

/**
 * Runs an inner stream for the newest value only, and unsubscribes from the one before.
 * @example queries.pipe(switchMap((query) => fromAsync((signal) => api.search(query, signal))))
 */
export function switchMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Leave out the `undefined`. */
export function switchMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: undefined,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Use `map` on the inner stream. */
export function switchMap<T, R, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: ResultSelector<T, ObservedValueOf<O>, R> | undefined,
): OperatorFunction<T, R>
export function switchMap<T>(
  project: Project<T>,
  select?: ResultSelector<T, unknown, unknown>,
): OperatorFunction<T, unknown> {
  return oneAtATime(withResultSelector(project, select), 'newest')
}
