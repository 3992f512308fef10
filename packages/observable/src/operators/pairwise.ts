import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'

/**
 * Emits each value with the one before it.
 * @example numbers.pipe(pairwise(), map(([from, to]) => to - from))
 */
export function pairwise<T>(): OperatorFunction<T, [T, T]> {
  return operate((source, out) => {
    let started = false
    let previous: T
    source.subscribe(
      stage(out, (value: T) => {
        const pair: [T, T] = [previous, value]
        previous = value
        if (started) out.push(pair)
        started = true
      }),
    )
  })
}
