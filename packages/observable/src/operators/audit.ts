import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'

/**
 * A value starts a wait, and the latest value is emitted when that wait's stream emits.
 * @example moves.pipe(audit(() => animationFrames()))
 */
export function audit<T>(duration: (value: T) => ObservableInput<unknown>): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let latest: (() => void) | undefined
    let wait: Subscriber<unknown> | undefined
    let sourceDone = false

    const endWait = (): void => {
      wait = undefined
      if (sourceDone) out.complete()
    }
    const release = (): void => {
      const due = latest
      wait?.unsubscribe()
      wait = latest = undefined
      due?.()
      if (sourceDone) out.complete()
    }
    const take = (value: T): void => {
      latest = withCause(() => out.push(value))
      if (wait) return
      const signal = from(duration(value))
      wait = stage(out, release, endWait)
      signal.subscribe(wait)
    }
    source.subscribe(
      stage(out, take, () => {
        sourceDone = true
        if (!latest || !wait) out.complete()
      }),
    )
  })
}
