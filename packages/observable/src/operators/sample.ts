import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * Emits the latest value, if it is new, each time that `notifier` emits.
 * @example positions.pipe(sample(clicks))
 */
export function sample<T>(notifier: ObservableInput<unknown>): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    const latest: T[] = []
    source.subscribe(
      stage(out, (value: T) => {
        latest[0] = value
      }),
    )
    from(notifier).subscribe(stage(out, () => latest.length && out.push(latest.pop() as T), noop))
  })
}
