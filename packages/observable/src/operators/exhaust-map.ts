import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { oneAtATime } from './one-at-a-time.ts'
import { type Project, type ResultSelector, withResultSelector } from './result-selector.ts'

/**
 * Runs an inner stream for a value, and ignores values until that stream has completed.
 * @example edits.pipe(exhaustMap((edit) => api.save(edit)))
 */
export function exhaustMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Leave out the `undefined`. */
export function exhaustMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: undefined,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Use `map` on the inner stream. */
export function exhaustMap<T, R, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: ResultSelector<T, ObservedValueOf<O>, R> | undefined,
): OperatorFunction<T, R>
export function exhaustMap<T>(
  project: Project<T>,
  select?: ResultSelector<T, unknown, unknown>,
): OperatorFunction<T, unknown> {
  return oneAtATime(withResultSelector(project, select), 'current')
}
