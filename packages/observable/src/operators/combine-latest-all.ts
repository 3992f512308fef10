import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import type { Input, Selector } from '../create/arguments.ts'
import { combineLatest } from '../create/combine-latest.ts'
import { joinAll } from './join-all.ts'

/**
 * Collects streams until the source completes, then applies `combineLatest` to them.
 * @example of(width, height).pipe(combineLatestAll())
 */
export function combineLatestAll<T>(): OperatorFunction<ObservableInput<T>, T[]>
export function combineLatestAll<T, R>(select: (...values: T[]) => R): OperatorFunction<ObservableInput<T>, R>
export function combineLatestAll(select?: Selector): OperatorFunction<Input, unknown> {
  return joinAll((inputs) => combineLatest(inputs), select)
}
