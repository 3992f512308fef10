import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, Observer, Thrown } from '../core/types.ts'

/**
 * What `tap` can watch.
 * @example const trace: Partial<TapObserver<number>> = { subscribe: () => console.log('started') }
 */
export interface TapObserver<T> extends Observer<T> {
  subscribe: () => void
  /** Only when the subscriber leaves before the source has ended. */
  unsubscribe: () => void
  /** After any kind of end. */
  finalize: () => void
}

/**
 * Runs side effects, and passes everything on unchanged.
 * @example requests.pipe(tap({ next: console.log, error: console.error }))
 */
export function tap<T>(observer?: Partial<TapObserver<T>> | ((value: T) => void)): MonoTypeOperatorFunction<T>
/** @deprecated Pass an observer. */
export function tap<T>(
  next?: ((value: T) => void) | null,
  error?: ((error: Thrown) => void) | null,
  complete?: (() => void) | null,
): MonoTypeOperatorFunction<T>
export function tap<T>(
  next?: Partial<TapObserver<T>> | ((value: T) => void) | null,
  error?: ((error: unknown) => void) | null,
  complete?: (() => void) | null,
): MonoTypeOperatorFunction<T> {
  const watcher = (next && typeof next === 'object' ? next : { next, error, complete }) as Partial<
    TapObserver<T>
  >
  return operate((source, out) => {
    let ended = false
    watcher.subscribe?.()
    source.subscribe(
      stage(
        out,
        (value: T) => {
          watcher.next?.(value)
          out.push(value)
        },
        () => {
          ended = true
          watcher.complete?.()
          out.complete()
        },
        (thrown) => {
          ended = true
          watcher.error?.(thrown)
          out.error(thrown)
        },
        () => {
          if (!ended) watcher.unsubscribe?.()
          watcher.finalize?.()
        },
      ),
    )
  })
}
