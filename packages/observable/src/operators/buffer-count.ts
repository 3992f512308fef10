import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'
import { sendAll } from '../create/from.ts'

/**
 * Emits arrays of `size` values. A new one starts every `startEvery` values; by default, when the last is full.
 * @example cards.pipe(bufferCount(100))
 */
export function bufferCount<T>(size: number, startEvery: number | null = null): OperatorFunction<T, T[]> {
  return operate((source, out) => {
    const open: T[][] = []
    let count = 0
    const take = (value: T): void => {
      if (count++ % (startEvery ?? size) === 0) open.push([])
      for (const values of open) values.push(value)
      // Only the oldest can be full.
      if (open[0] && open[0].length >= size) out.push(open.shift() as T[])
    }
    source.subscribe(stage(out, take, () => sendAll(open, out)))
  })
}
