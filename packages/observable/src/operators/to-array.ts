import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'
import { sendAll } from '../create/from.ts'

/**
 * Emits all values as one array, at completion.
 * @example cards.pipe(toArray())
 */
export function toArray<T>(): OperatorFunction<T, T[]> {
  return operate((source, out) => {
    const values: T[] = []
    source.subscribe(
      stage(
        out,
        (value: T) => values.push(value),
        () => sendAll([values], out),
      ),
    )
  })
}
