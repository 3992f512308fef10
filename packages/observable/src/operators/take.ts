import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { EMPTY } from '../create/empty.ts'

/**
 * Emits the first `count` values, then completes.
 * @example clicks.pipe(take(3))
 */
export function take<T>(count: number): MonoTypeOperatorFunction<T> {
  if (count <= 0) return () => EMPTY
  return operate((source, out) => {
    let seen = 0
    if (count === 1) out.ending = 'intended'
    source.subscribe(
      stage(out, (value: T) => {
        if (++seen > count) return
        if (seen >= count) out.ending = 'intended'
        out.push(value)
        if (seen >= count) out.complete()
      }),
    )
  })
}
