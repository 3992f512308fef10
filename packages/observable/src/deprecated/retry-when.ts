import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { relay, stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput, Thrown } from '../core/types.ts'
import { from } from '../create/from.ts'
import { resubscribe } from '../operators/resubscribe.ts'
import { Subject } from '../subjects/subject.ts'

/** @deprecated Use `retry({ delay })`. */
export function retryWhen<T>(
  notifier: (errors: Observable<Thrown>) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let errors: Subject<unknown> | undefined
    resubscribe(source, (again) =>
      relay(out, undefined, (error) => {
        if (!errors) {
          errors = new Subject()
          from(notifier(errors)).subscribe(stage(out, again))
        }
        errors.next(error)
      }),
    )
  })
}
