import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import type { OperatorFunction } from '../core/types.ts'
import { WindowSet } from './window-set.ts'

/**
 * Splits the source into streams of `size` values. A new one starts every `startEvery` values; by default,
 * when the last is full.
 * @example cards.pipe(windowCount(100), concatMap((batch) => batch.pipe(toArray())))
 */
export function windowCount<T>(size: number, startEvery = 0): OperatorFunction<T, Observable<T>> {
  const stride = startEvery > 0 ? startEvery : size
  return operate((source, out) => {
    const windows = new WindowSet(out)
    let count = 0
    windows.open()
    windows.feed(source, (value) => {
      windows.next(value)
      const pastFirst = count + 1 - size
      if (pastFirst >= 0 && pastFirst % stride === 0) windows.close()
      if (++count % stride === 0) windows.open()
    })
  })
}
