import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * Drops each value whose key has been seen. The keys are kept until `flushes` emits.
 * @example cards.pipe(distinct((card) => card.id))
 */
export function distinct<T, K>(
  keyOf?: (value: T) => K,
  flushes?: ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    const seen = new Set<unknown>()
    source.subscribe(
      stage(out, (value: T) => {
        const key = keyOf ? keyOf(value) : value
        if (seen.has(key)) return
        seen.add(key)
        out.push(value)
      }),
    )
    if (flushes) from(flushes).subscribe(stage(out, () => seen.clear(), noop))
  })
}
