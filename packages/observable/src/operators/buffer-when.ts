import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { from, sendAll } from '../create/from.ts'

/**
 * Collects values until the stream from `closing` emits, emits them, and asks for a new such stream.
 * @example events.pipe(bufferWhen(() => timer(1000 + Math.random() * 500)))
 */
export function bufferWhen<T>(closing: () => ObservableInput<unknown>): OperatorFunction<T, T[]> {
  return operate((source, out) => {
    let values: T[] | undefined
    let closer: Subscriber<unknown> | undefined
    const startOver = (): void => {
      closer?.unsubscribe()
      const full = values
      values = []
      if (full) out.push(full)
      const signal = from(closing())
      closer = stage(out, startOver, noop)
      signal.subscribe(closer)
    }
    startOver()
    source.subscribe(
      stage(
        out,
        (value: T) => values?.push(value),
        () => sendAll([values as T[]], out),
      ),
    )
  })
}
