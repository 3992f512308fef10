import { operate } from '../core/operate.ts'
import { identity } from '../core/pipe.ts'
import { Queue } from '../core/queue.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'

/**
 * Drops the last `count` values, by holding each back until that many more have come.
 * @example lines.pipe(skipLast(1))
 */
export function skipLast<T>(count: number): MonoTypeOperatorFunction<T> {
  if (count <= 0) return identity
  return operate((source, out) => {
    const held = new Queue<T>()
    let seen = 0
    source.subscribe(
      stage(out, (value: T) => {
        held.push(value)
        if (++seen > count) out.push(held.shift())
      }),
    )
  })
}
