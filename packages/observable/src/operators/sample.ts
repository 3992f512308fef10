import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * Emits the latest value, if it is new, each time that `notifier` emits.
 * @example numbers.pipe(sample(clicks))
 */
export function sample<T>(notifier: ObservableInput<unknown>): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    const latest: T[] = []
    const push = (value: T): void => out.push(value)
    let send = push
    source.subscribe(
      stage(out, (value: T) => {
        latest[0] = value
        send = withCause(push)
      }),
    )
    from(notifier).subscribe(stage(out, () => latest.length && send(latest.pop() as T), noop))
  })
}
