import type { Equals, RegisteredState } from '@millrace/binding'
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { useProvided } from './provider.ts'

/**
 * A part of the state. The component renders again when it changes: by `Object.is`, or by `equals`.
 * @example const card = useSelector(byId(id))
 */
export function useSelector<Value, State extends RegisteredState = RegisteredState>(
  selector: (state: State) => Value,
  equals: Equals<Value> = Object.is,
): Value {
  const { store, serverState } = useProvided()
  const shown = useRef<{ value: Value }>(undefined)

  const subscribe = useCallback(
    (onChange: () => void) => store.subscribe(onChange, selector as (state: unknown) => Value),
    [store, selector],
  )
  // React calls `getSnapshot` repeatedly and needs the same value for the same state, even if the selector builds a
  // new object.
  const select = useMemo(() => {
    let last: { state: unknown; value: Value } | undefined
    return (state: unknown): Value => {
      if (last && Object.is(last.state, state)) return last.value
      const [fresh, previous] = [selector(state as State), last ?? shown.current]
      last = { state, value: previous && equals(previous.value, fresh) ? previous.value : fresh }
      return last.value
    }
  }, [selector, equals])

  const value = useSyncExternalStore(
    subscribe,
    () => select(store.getState()),
    () => select(serverState()),
  )
  useEffect(() => {
    shown.current = { value }
  }, [value])
  return value
}
