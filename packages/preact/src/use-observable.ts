import { from, type ObservableInput, type ObservedValueOf } from '@millrace/observable'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { useRerender } from './use-rerender.ts'

type Latest = { value: unknown } | { error: unknown } | undefined

/** The most renders in a row that subscribing may cause. */
const MAX_ECHOES = 3

const isSame = (a: Latest, b: Latest): boolean =>
  a && b && 'value' in a && 'value' in b ? Object.is(a.value, b.value) : a === b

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
  const latest = useRef<Latest>(undefined)

  // An observable that is made in the render is new each time, and may at once emit a new object each time.
  const echoes = useRef({ asked: 0, rendering: 0 }).current
  echoes.rendering = echoes.asked
  echoes.asked = 0

  useLayoutEffect(() => {
    const before = latest.current
    let subscribing = true
    function show(next: Latest): void {
      const changed = !isSame(latest.current, next)
      latest.current = next
      if (changed && !subscribing) rerender()
    }
    latest.current = undefined
    const subscription = from(source).subscribe({
      next: (value) => show({ value }),
      error: (error) => show({ error }),
    })
    subscribing = false
    if (!isSame(before, latest.current) && echoes.rendering < MAX_ECHOES) {
      echoes.asked = echoes.rendering + 1
      rerender()
    }
    return () => subscription.unsubscribe()
  }, [source, rerender, echoes])

  const { current = { value: initial } } = latest
  if ('error' in current) throw current.error
  return current.value
}
