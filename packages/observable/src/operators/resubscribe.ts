import type { Observable } from '../core/observable.ts'
import { boundRecursion } from '../core/recursion.ts'
import type { Subscriber } from '../core/subscriber.ts'

/**
 * Subscribes to `source` with a new stage each time that `again` is called. The last attempt is torn down
 * first; then `pause`, if there is one, decides when to go on.
 */
export function resubscribe<T>(
  source: Observable<T>,
  makeStage: (again: () => void) => Subscriber<T>,
  pause?: (goOn: () => void) => void,
): void {
  const subscribe: () => void = boundRecursion(() => {
    // Both `again` and the return of `subscribe`, in either order: only then is there a teardown to run.
    let awaited = 2
    const arrive = (): void => {
      if (--awaited) return
      attempt.unsubscribe()
      if (pause) pause(subscribe)
      else subscribe()
    }
    const attempt = makeStage(arrive)
    source.subscribe(attempt)
    arrive()
  })
  subscribe()
}
