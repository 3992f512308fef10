import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { from, sendAll } from '../create/from.ts'

/**
 * Collects values until the stream from `closing` emits, emits them, and asks for a new such stream.
 * @example clicks.pipe(bufferWhen(() => timer(1000 + Math.random() * 500)))
 */
export function bufferWhen<T>(closing: () => ObservableInput<unknown>): OperatorFunction<T, T[]> {
  return operate((source, out) => {
    const push = (full: T[]): void => out.push(full)
    let send = push
    let values: T[] | undefined
    let closer: Subscriber<unknown> | undefined
    const startOver = (): void => {
      closer?.unsubscribe()
      const full = values
      const sendFull = send
      values = []
      send = push
      if (full) sendFull(full)
      const signal = from(closing())
      closer = stage(out, startOver, noop)
      signal.subscribe(closer)
    }
    startOver()
    source.subscribe(
      stage(
        out,
        (value: T) => {
          values?.push(value)
          send = withCause(push)
        },
        () => sendAll([values as T[]], out),
      ),
    )
  })
}
