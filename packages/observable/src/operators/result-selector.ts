import type { ObservableInput } from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import { map } from './map.ts'

export type Project<T, R = unknown> = (value: T, index: number) => ObservableInput<R>

export type ResultSelector<T, I, R> = (outer: T, inner: I, outerIndex: number, innerIndex: number) => R

/** Folds the deprecated second argument of a flattening operator into its first. */
export function withResultSelector<T>(
  project: Project<T>,
  select: ResultSelector<T, unknown, unknown> | undefined,
): Project<T> {
  if (!select) return project
  return (outer, outerIndex) =>
    map((inner, innerIndex) => select(outer, inner, outerIndex, innerIndex))(
      toObservable(project(outer, outerIndex)),
    )
}
