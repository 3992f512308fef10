import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { from } from '../create/from.ts'
import { WindowSet } from './window-set.ts'

/**
 * Splits the source into streams. A new one starts each time that `boundaries` emits.
 * @example clicks.pipe(window(interval(1000)), mergeMap((second) => second.pipe(count())))
 */
function splitIntoWindows<T>(boundaries: ObservableInput<unknown>): OperatorFunction<T, Observable<T>> {
  return operate((source, out) => {
    const windows = new WindowSet(out)
    const startOver = (): void => {
      windows.close()
      windows.open()
    }
    windows.open()
    windows.feed(source)
    from(boundaries).subscribe(stage(out, startOver, noop, windows.error))
  })
}

export { splitIntoWindows as window }
