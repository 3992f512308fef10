import { type Equals, type RegisteredState, useRerenderWith } from '@millrace/binding'
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import { library } from './hooks.ts'
import { useStore } from './provider.ts'

/**
 * A part of the state. The component renders again when it changes: by `Object.is`, or by `equals`.
 * @example const { user } = useSelector(auth.selectSlice)
 */
export function useSelector<Value, State extends RegisteredState = RegisteredState>(
  selector: (state: State) => Value,
  equals: Equals<Value> = Object.is,
): Value {
  const store = useStore()
  const rerender = useRerenderWith(library)
  const state = store.getState() as State
  const fresh = useMemo(() => selector(state), [selector, state])
  const shown = useRef<{ state: State; value: Value; equals: typeof equals } | undefined>(undefined)
  const value = shown.current && equals(shown.current.value, fresh) ? shown.current.value : fresh
  shown.current = { state, value, equals }

  useLayoutEffect(() => {
    function check(): void {
      const last = shown.current
      const now = store.getState() as State
      try {
        if (!last || last.state === now || last.equals(last.value, selector(now))) return
      } catch {
        // A deleted row's selector may throw. Its parent renders first and removes it; any other
        // error comes again in the render, where an error boundary gets it.
      }
      rerender()
    }
    // An action may have been dispatched between the render and this effect.
    check()
    return store.subscribe(check, selector as (state: unknown) => Value)
  }, [store, selector, rerender])

  return value
}
