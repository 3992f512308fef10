import { type AnyStore, requireStore } from '@millrace/binding'
import type { RegisteredStore } from '@millrace/store'
import { type ComponentChildren, createContext, h, type VNode } from 'preact'
import { useContext } from 'preact/hooks'

const StoreContext = /* @__PURE__ */ createContext<unknown>(undefined)

/**
 * Hands a store to the hooks below it.
 * @example
 * import { render } from 'preact'
 *
 * render(<StoreProvider store={store}><App /></StoreProvider>, document.body)
 */
export function StoreProvider(props: {
  store: AnyStore
  children?: ComponentChildren
}): VNode<{ value: unknown }> {
  return h(StoreContext.Provider, { value: props.store }, props.children) as VNode<{ value: unknown }>
}

/**
 * The store. Using it causes no render.
 * @example const store = useStore()
 */
export function useStore(): RegisteredStore {
  const store = useContext(StoreContext) as RegisteredStore | undefined
  return requireStore(store, 'Wrap the app in <StoreProvider store={store}>.')
}

/**
 * The store's `dispatch`.
 * @example const dispatch = useDispatch()
 */
export function useDispatch(): RegisteredStore['dispatch'] {
  return useStore().dispatch
}
