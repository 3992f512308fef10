import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * Emits a value when the stream from `duration` emits, unless a newer value comes first.
 * @example queries.pipe(debounce((query) => timer(query ? 300 : 0)))
 */
export function debounce<T>(duration: (value: T) => ObservableInput<unknown>): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let latest: (() => void) | undefined
    let wait: Subscriber<unknown> | undefined
    const release = (): void => {
      const due = latest
      wait?.unsubscribe()
      wait = latest = undefined
      due?.()
    }
    const take = (value: T): void => {
      wait?.unsubscribe()
      latest = withCause(() => out.push(value))
      const next = stage(out, release, noop)
      wait = next
      from(duration(value)).subscribe(next)
    }
    source.subscribe(
      stage(out, take, () => {
        release()
        out.complete()
      }),
    )
  })
}
