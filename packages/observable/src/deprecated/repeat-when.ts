import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { relay, stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'
import { Subject } from '../subjects/subject.ts'
import { attempts } from './attempts.ts'

/**
 * Subscribes again at each value of the notifier, which is given the source's completions.
 * @deprecated Use `repeat({ delay })`.
 * @example request.pipe(repeatWhen((completions) => completions.pipe(delay(1000))))
 */
export function repeatWhen<T>(
  notifier: (completions: Observable<void>) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let completions: Subject<void> | undefined
    let sourceDone = false
    let notifierDone = false
    const onNotifierComplete = (): void => {
      notifierDone = true
      if (sourceDone) out.complete()
    }
    const onComplete = (): void => {
      sourceDone = true
      if (notifierDone) return out.complete()
      if (!completions) {
        completions = new Subject()
        from(notifier(completions)).subscribe(stage(out, again, onNotifierComplete))
      }
      completions.next()
    }
    const [start, again] = attempts(() => {
      sourceDone = false
      return source.subscribe(relay(out, onComplete))
    })
    start()
  })
}
