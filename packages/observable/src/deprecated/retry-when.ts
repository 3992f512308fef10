import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { relay, stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput, Thrown } from '../core/types.ts'
import { from } from '../create/from.ts'
import { Subject } from '../subjects/subject.ts'
import { attempts } from './attempts.ts'

/**
 * @deprecated Use `retry({ delay })`.
 * @example request.pipe(retryWhen((errors) => errors.pipe(delay(1000))))
 */
export function retryWhen<T>(
  notifier: (errors: Observable<Thrown>) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let errors: Subject<unknown> | undefined
    const onError = (error: unknown): void => {
      if (!errors) {
        errors = new Subject()
        from(notifier(errors)).subscribe(stage(out, again))
      }
      errors.next(error)
    }
    const [start, again] = attempts(() => source.subscribe(relay(out, undefined, onError)))
    start()
  })
}
