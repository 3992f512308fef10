import type { Observable } from '../core/observable.ts'
import type { Subscriber } from '../core/subscriber.ts'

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
