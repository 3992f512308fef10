import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage, untilValue } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * Drops values until `notifier` emits.
 * @example edits.pipe(skipUntil(clicks))
 */
export function skipUntil<T>(notifier: ObservableInput<unknown>): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let open = false
    const start = (): void => {
      open = true
    }
    from(notifier).subscribe(untilValue(out, start, noop))
    source.subscribe(stage(out, (value: T) => open && out.push(value)))
  })
}
