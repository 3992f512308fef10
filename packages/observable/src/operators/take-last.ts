import { operate } from '../core/operate.ts'
import { Queue } from '../core/queue.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { EMPTY } from '../create/empty.ts'

/**
 * Emits the last `count` values at completion.
 * @example lines.pipe(takeLast(10))
 */
export function takeLast<T>(count: number): MonoTypeOperatorFunction<T> {
  if (count <= 0) return () => EMPTY
  return operate((source, out) => {
    const kept = new Queue<T>()
    let seen = 0
    const keep = (value: T): void => {
      kept.push(value)
      if (++seen > count) kept.shift()
    }
    source.subscribe(
      stage(out, keep, () => {
        while (kept.head) out.push(kept.shift())
        out.complete()
      }),
    )
  })
}
