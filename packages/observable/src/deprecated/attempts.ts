import { boundRecursion } from '../core/recursion.ts'
import type { Subscription } from '../core/subscription.ts'

/**
 * What `retryWhen` and `repeatWhen` share. `start` subscribes, and `again` does so at a signal of the notifier. A
 * signal that comes during `subscribe` waits for it to return, since only then is there a teardown to run.
 */
export function attempts(subscribe: () => Subscription): [start: () => void, again: () => void] {
  let attempt: Subscription | undefined
  let wanted = false
  const start: () => void = boundRecursion(() => {
    attempt = subscribe()
    if (!wanted) return
    attempt.unsubscribe()
    attempt = undefined
    wanted = false
    start()
  })
  const again = (): void => {
    if (attempt) start()
    else wanted = true
  }
  return [start, again]
}
