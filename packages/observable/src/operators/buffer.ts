import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { from, sendAll } from '../create/from.ts'

/**
 * Collects values, and emits them as an array each time that `notifier` emits.
 * @example clicks.pipe(buffer(clicks.pipe(debounceTime(250))))
 */
export function buffer<T>(notifier: ObservableInput<unknown>): OperatorFunction<T, T[]> {
  return operate((source, out) => {
    const push = (full: T[]): void => out.push(full)
    let send = push
    let values: T[] = []
    const release = (): void => {
      const full = values
      const sendFull = send
      values = []
      send = push
      sendFull(full)
    }
    source.subscribe(
      stage(
        out,
        (value: T) => {
          values.push(value)
          send = withCause(push)
        },
        () => sendAll([values], out),
      ),
    )
    from(notifier).subscribe(stage(out, release, noop))
  })
}
