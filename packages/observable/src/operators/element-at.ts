import { ArgumentOutOfRangeError } from '../core/errors.ts'
import type { OperatorFunction } from '../core/types.ts'
import { defaultIfEmpty } from './default-if-empty.ts'
import { filter } from './filter.ts'
import { take } from './take.ts'
import { throwIfEmpty } from './throw-if-empty.ts'

/**
 * Emits the value at `index`. If there is none, it gives the default or an `ArgumentOutOfRangeError`.
 * @example clicks.pipe(elementAt(2))
 */
export function elementAt<T, D = T>(
  index: number,
  ...fallback: [defaultValue?: D]
): OperatorFunction<T, T | D> {
  if (index < 0) throw new ArgumentOutOfRangeError()
  return (source) =>
    source.pipe(
      filter((_, at) => at === index),
      take(1),
      fallback.length
        ? defaultIfEmpty<T, D>(fallback[0] as D)
        : throwIfEmpty(() => new ArgumentOutOfRangeError()),
    )
}
