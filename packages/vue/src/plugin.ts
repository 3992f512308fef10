import { type AnyStore, requireStore } from '@millrace/binding'
import type { RegisteredStore } from '@millrace/store'
import { type App, inject, type MaybeRefOrGetter, markRaw, toRaw, toValue } from 'vue'

const KEY = /* @__PURE__ */ Symbol('millrace')

/**
 * Hands a store to an app's composables. Give a ref or a getter to swap it later.
 * @example
 * import { createApp } from 'vue'
 *
 * createApp(App).use(storePlugin(store))
 */
export function storePlugin(store: MaybeRefOrGetter<AnyStore>): { install(app: App): void } {
  // Raw, so that a store in a deep ref is not read through a proxy.
  return { install: (app) => void app.provide(KEY, () => markRaw(toRaw(toValue(store)))) }
}

export function useStoreGetter(): () => RegisteredStore {
  return requireStore(
    inject<(() => RegisteredStore) | null>(KEY, null),
    'Call app.use(storePlugin(store)), and use this in setup().',
  )
}

/**
 * The store as it is now.
 * @example const store = useStore()
 */
export function useStore(): RegisteredStore {
  return useStoreGetter()()
}

/**
 * The store's `dispatch`.
 * @example const dispatch = useDispatch()
 */
export function useDispatch(): RegisteredStore['dispatch'] {
  const getStore = useStoreGetter()
  return (action) => getStore().dispatch(action)
}
