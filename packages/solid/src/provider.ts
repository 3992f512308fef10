import { type AnyStore, requireStore } from '@millrace/binding'
import type { RegisteredStore } from '@millrace/store'
import { createComponent, createContext, type JSX, untrack, useContext } from 'solid-js'
import { createUpdateQueue, type QueueUpdate } from './batch-updates.ts'

type Provided = [getStore: () => RegisteredStore, queueUpdate: QueueUpdate]

const StoreContext = /* @__PURE__ */ createContext<Provided>()

/**
 * Hands a store to the components below it.
 * @example
 * import { render } from 'solid-js/web'
 *
 * render(() => <StoreProvider store={store}><App /></StoreProvider>, document.body)
 */
export function StoreProvider(props: { store: AnyStore; children?: JSX.Element }): JSX.Element {
  const getStore = (): RegisteredStore => props.store as RegisteredStore
  return createComponent(StoreContext.Provider, {
    value: [getStore, createUpdateQueue(getStore)],
    get children() {
      return props.children
    },
  })
}

export function useProvided(): Provided {
  return requireStore(useContext(StoreContext), 'Wrap the app in <StoreProvider store={store}>.')
}

/**
 * The store as it is now.
 * @example const store = useStore()
 */
export function useStore(): RegisteredStore {
  return useProvided()[0]()
}

/**
 * The store's `dispatch`. An effect that calls it does not come to depend on what subscribers read.
 * @example const dispatch = useDispatch()
 */
export function useDispatch(): RegisteredStore['dispatch'] {
  const [getStore] = useProvided()
  return (action) => untrack(() => getStore().dispatch(action))
}
