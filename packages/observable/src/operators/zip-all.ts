import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { type Input, type Selector, selecting } from '../create/arguments.ts'
import { zip } from '../create/zip.ts'
import { mergeMap } from './merge-map.ts'
import { toArray } from './to-array.ts'

/**
 * Collects streams until the source completes, then applies `zip` to them.
 * @example of(names, scores).pipe(zipAll())
 */
export function zipAll<T>(): OperatorFunction<ObservableInput<T>, T[]>
export function zipAll<T, R>(select: (...values: T[]) => R): OperatorFunction<ObservableInput<T>, R>
export function zipAll(select?: Selector): OperatorFunction<Input, unknown> {
  return (source) =>
    selecting(
      select,
      source.pipe(
        toArray(),
        mergeMap((inputs) => zip(inputs)),
      ),
    )
}
