import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import type { Input, Selector } from '../create/arguments.ts'
import { zip } from '../create/zip.ts'
import { joinAll } from './join-all.ts'

/**
 * Collects streams until the source completes, then applies `zip` to them.
 * @example of(width, height).pipe(zipAll())
 */
export function zipAll<T>(): OperatorFunction<ObservableInput<T>, T[]>
export function zipAll<T, R>(select: (...values: T[]) => R): OperatorFunction<ObservableInput<T>, R>
export function zipAll(select?: Selector): OperatorFunction<Input, unknown> {
  return joinAll((inputs) => zip(inputs), select)
}
