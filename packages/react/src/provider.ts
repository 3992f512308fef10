import { type AnyStore, requireStore } from '@millrace/binding'
import { noop } from '@millrace/observable'
import {
  type RegisteredStore,
  repeatingServer,
  type Store,
  startRepeatingServer,
  stopRepeatingServer,
} from '@millrace/store'
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useInsertionEffect,
  useMemo,
  useSyncExternalStore,
} from 'react'

interface Provided {
  store: RegisteredStore
  /** The state that React renders on a server, and that it hydrates from. */
  serverState(): unknown
  /** Called when a component that can dispatch is hydrated. */
  onHydrate(): void
}

const StoreContext = /* @__PURE__ */ createContext<Provided | undefined>(undefined)

const subscribeToNothing = (): (() => void) => noop

function provide(store: Store, given: unknown): Provided {
  let state = store.getState()
  let subscription: unknown
  return {
    store: store as RegisteredStore,
    // Only a browser subscribes, so a server renders the present state.
    serverState: () => given ?? (subscription ? state : store.getState()),
    onHydrate() {
      if (typeof document === 'undefined') return
      subscription ??= store.state$.subscribe((next) => {
        if (repeatingServer) state = next
      })
      startRepeatingServer(store.dispatch)
    },
  }
}

/** React calls `onHydrate` only on a server and in hydration, and runs insertion effects before all others. */
function useHydration({ store, onHydrate }: Provided): RegisteredStore {
  useSyncExternalStore(subscribeToNothing, noop, onHydrate)
  useInsertionEffect(stopRepeatingServer)
  return store
}

/**
 * Hands a store to the hooks below it.
 * @example const app = <StoreProvider store={store}><App /></StoreProvider>
 */
export function StoreProvider({
  store,
  serverState,
  children,
}: {
  store: AnyStore
  /** What the server rendered, if the store may have changed before hydration starts. */
  serverState?: unknown
  children?: ReactNode
}): ReactElement {
  const value = useMemo(() => provide(store as Store, serverState), [store, serverState])
  useHydration(value)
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
  return useHydration(useProvided())
}

/**
 * The store's `dispatch`.
 * @example const dispatch = useDispatch()
 */
export function useDispatch(): RegisteredStore['dispatch'] {
  return useStore().dispatch
}
