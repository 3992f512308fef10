import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import { WindowSet } from './window-set.ts'

/**
 * Starts a stream at each value of `openings`, and completes it when the stream from `closing` emits.
 * @example moves.pipe(windowToggle(downs, () => ups))
 */
export function windowToggle<T, O>(
  openings: ObservableInput<O>,
  closing: (opening: O) => ObservableInput<unknown>,
): OperatorFunction<T, Observable<T>> {
  return operate((source, out) => {
    const windows = new WindowSet(out)
    const start = (opening: O): void => {
      const signal = windows.signal(() => closing(opening))
      if (!signal) return
      const subject = windows.open()
      const close = (): void => {
        windows.close(subject)
        closer.unsubscribe()
      }
      const closer: Subscriber<unknown> = stage(out, close, noop, windows.error)
      signal.subscribe(closer)
    }
    toObservable(openings).subscribe(stage(out, start, noop))
    windows.feed(source)
  })
}
