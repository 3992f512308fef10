import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { boundRecursion } from '../core/recursion.ts'
import { relay, stage } from '../core/subscriber.ts'
import type { Subscription } from '../core/subscription.ts'
import type { MonoTypeOperatorFunction, ObservableInput, Thrown } from '../core/types.ts'
import { from } from '../create/from.ts'
import { Subject } from '../subjects/subject.ts'

/** @deprecated Use `retry({ delay })`. */
export function retryWhen<T>(
  notifier: (errors: Observable<Thrown>) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let errors: Subject<unknown> | undefined
    let attempt: Subscription | undefined
    let wanted = false
    const again = (): void => {
      if (attempt) subscribe()
      else wanted = true
    }
    const onError = (error: unknown): void => {
      if (!errors) {
        errors = new Subject()
        from(notifier(errors)).subscribe(stage(out, again))
      }
      errors.next(error)
    }
    const subscribe: () => void = boundRecursion(() => {
      attempt = source.subscribe(relay(out, undefined, onError))
      if (!wanted) return
      attempt.unsubscribe()
      attempt = undefined
      wanted = false
      subscribe()
    })
    subscribe()
  })
}
