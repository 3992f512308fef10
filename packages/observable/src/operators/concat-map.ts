import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { mergeLimited } from './merge-map.ts'
import { type Project, type ResultSelector, withResultSelector } from './result-selector.ts'

/**
 * Runs an inner stream for each value, one after the other, in order.
 * @example edits.pipe(concatMap((edit) => api.save(edit)))
 */
export function concatMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Leave out the `undefined`. */
export function concatMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: undefined,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Use `map` on the inner stream. */
export function concatMap<T, R, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: ResultSelector<T, ObservedValueOf<O>, R> | undefined,
): OperatorFunction<T, R>
export function concatMap<T>(
  project: Project<T>,
  select?: ResultSelector<T, unknown, unknown>,
): OperatorFunction<T, unknown> {
  return mergeLimited(withResultSelector(project, select), 1)
}
