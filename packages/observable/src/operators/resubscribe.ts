import type { Observable } from '../core/observable.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput } from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import { timer } from '../create/timer.ts'

/**
 * Subscribes to `source` with a new stage each time that `again` is called. The last attempt is torn
 * down first, and attempts that end synchronously follow each other in a loop, not on the stack.
 */
export function resubscribe<T>(source: Observable<T>, makeStage: (again: () => void) => Subscriber<T>): void {
  let attempt: Subscriber<T> | undefined
  let subscribing = false
  let wanted = false
  const again = (): void => {
    wanted = true
    if (subscribing) return
    while (wanted) {
      wanted = false
      attempt?.unsubscribe()
      attempt = makeStage(again)
      subscribing = true
      source.subscribe(attempt)
      subscribing = false
    }
  }
  again()
}

/** Calls `then` at the first value of `signal`, or after that many milliseconds. No value completes `out`. */
export function afterSignal<T>(
  out: Subscriber<T>,
  signal: number | ObservableInput<unknown>,
  then: () => void,
): void {
  const stream = typeof signal === 'number' ? timer(signal) : toObservable(signal)
  const listener: Subscriber<unknown> = stage(out, () => {
    listener.unsubscribe()
    then()
  })
  stream.subscribe(listener)
}
