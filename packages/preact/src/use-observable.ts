import { from, type ObservableInput, type ObservedValueOf } from '@millrace/observable'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { useRerender } from './use-rerender.ts'

/**
 * The latest value of an observable, or `initial` until it has one. Its error is thrown in the render.
 * A new observable is a new subscription, so make it outside the component or in `useMemo`.
 * @example const online = useObservable(online$, true)
 */
export function useObservable<O extends ObservableInput<unknown>>(source: O): ObservedValueOf<O> | undefined
export function useObservable<O extends ObservableInput<unknown>, Initial>(
  source: O,
  initial: Initial,
): ObservedValueOf<O> | Initial
export function useObservable(source: ObservableInput<unknown>, initial?: unknown): unknown {
  const rerender = useRerender()
  const latest = useRef<{ value: unknown } | { error: unknown } | undefined>(undefined)

  useLayoutEffect(() => {
    let heard = false
    function show(next: typeof latest.current): void {
      heard = true
      const last = latest.current
      if (
        last === next ||
        (last && next && 'value' in last && 'value' in next && Object.is(last.value, next.value))
      )
        return
      latest.current = next
      rerender()
    }
    const subscription = from(source).subscribe({
      next: (value) => show({ value }),
      error: (error) => show({ error }),
    })
    if (!heard) show(undefined)
    return () => subscription.unsubscribe()
  }, [source, rerender])

  const { current = { value: initial } } = latest
  if ('error' in current) throw current.error
  return current.value
}
