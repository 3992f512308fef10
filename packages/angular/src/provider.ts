import { InjectionToken, inject, type Provider, untracked } from '@angular/core'
import { type AnyStore, type MaybeGetter, read, requireStore } from '@millrace/binding'
import type { RegisteredStore } from '@millrace/store'

export const STORE: InjectionToken<() => RegisteredStore> = /* @__PURE__ */ new InjectionToken('millrace')

/**
 * Provides a store that exists already. Give a signal to swap it later.
 * @example const appConfig = { providers: [provideStore(store)] }
 */
export function provideStore(store: MaybeGetter<AnyStore>): Provider {
  return { provide: STORE, useValue: () => read(store) }
}

export function injectStoreGetter(): () => RegisteredStore {
  return requireStore(inject(STORE, { optional: true }), 'Add provideStore(store) to the providers.')
}

/**
 * The store as it is now.
 * @example class Log { readonly actions$ = injectStore().action$ }
 */
export function injectStore(): RegisteredStore {
  return injectStoreGetter()()
}

/**
 * The store's `dispatch`. An effect that calls it does not come to depend on what subscribers read.
 * @example class Toolbar { readonly dispatch = injectDispatch() }
 */
export function injectDispatch(): RegisteredStore['dispatch'] {
  const getStore = injectStoreGetter()
  return (action) => untracked(() => getStore().dispatch(action))
}
