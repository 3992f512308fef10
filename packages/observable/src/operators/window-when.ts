import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { WindowSet } from './window-set.ts'

/**
 * Splits the source into streams. Each lasts until a new stream from `closing` emits or completes.
 * @example clicks.pipe(windowWhen(() => timer(1000)))
 */
export function windowWhen<T>(closing: () => ObservableInput<unknown>): OperatorFunction<T, Observable<T>> {
  return operate((source, out) => {
    const windows = new WindowSet(out)
    let closer: Subscriber<unknown> | undefined
    const startOver = (): void => {
      closer?.unsubscribe()
      windows.close()
      windows.open()
      const signal = windows.signal(closing)
      if (!signal) return
      closer = stage(out, startOver, startOver, windows.error)
      signal.subscribe(closer)
    }
    startOver()
    windows.feed(source)
  })
}
