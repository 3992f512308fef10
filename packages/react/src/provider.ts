import { type AnyStore, requireStore } from '@millrace/binding'
import type { RegisteredStore } from '@millrace/store'
import { createContext, createElement, type ReactElement, type ReactNode, useContext, useMemo } from 'react'

interface Provided {
  store: RegisteredStore
  serverState: unknown
}

const StoreContext = /* @__PURE__ */ createContext<Provided | undefined>(undefined)

/**
 * Hands a store to the hooks below it.
 * @example root.render(<StoreProvider store={store}><App /></StoreProvider>)
 */
export function StoreProvider(props: {
  store: AnyStore
  /** What the server rendered, if the store may have changed before hydration starts. */
  serverState?: unknown
  children?: ReactNode
}): ReactElement {
  const { store, serverState, children } = props
  const value = useMemo(
    () => ({ store: store as RegisteredStore, serverState: serverState ?? store.getState() }),
    [store, serverState],
  )
  return createElement(StoreContext.Provider, { value }, children)
}

export function useProvided(): Provided {
  return requireStore(useContext(StoreContext), 'Wrap the app in <StoreProvider store={store}>.')
}

/**
 * The store. Using it causes no render.
 * @example const store = useStore()
 */
export function useStore(): RegisteredStore {
  return useProvided().store
}

/**
 * The store's `dispatch`.
 * @example const dispatch = useDispatch()
 */
export function useDispatch(): RegisteredStore['dispatch'] {
  return useStore().dispatch
}
