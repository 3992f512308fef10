import { type AnyStore, type MaybeGetter, read, requireStore } from '@millrace/binding'
import type { RegisteredStore } from '@millrace/store'
import { getContext, setContext, untrack } from 'svelte'

const KEY = /* @__PURE__ */ Symbol('millrace')

/**
 * Hands a store to this component and those below it. Give a getter to swap it later.
 * @example provideStore(store)
 */
export function provideStore(store: MaybeGetter<AnyStore>): void {
  setContext(KEY, () => read(store))
}

export function useStoreGetter(): () => RegisteredStore {
  return requireStore(
    getContext<() => RegisteredStore>(KEY),
    'Call provideStore(store) in a parent component.',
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
 * The store's `dispatch`. An effect that calls it does not come to depend on what subscribers read.
 * @example const dispatch = useDispatch()
 */
export function useDispatch(): RegisteredStore['dispatch'] {
  const getStore = useStoreGetter()
  return (action) => untrack(() => getStore().dispatch(action))
}
