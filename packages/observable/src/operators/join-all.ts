import type { Observable } from '../core/observable.ts'
import type { OperatorFunction } from '../core/types.ts'
import { type Input, type Selector, selecting } from '../create/arguments.ts'
import { mergeMap } from './merge-map.ts'
import { toArray } from './to-array.ts'

/** Collects streams until the source completes, and then hands them all to `join`. */
export function joinAll(
  join: (inputs: Input[]) => Observable<unknown>,
  select: Selector | undefined,
): OperatorFunction<Input, unknown> {
  return (source) => selecting(select, source.pipe(toArray(), mergeMap(join)))
}
