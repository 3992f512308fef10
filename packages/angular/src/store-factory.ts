import {
  DestroyRef,
  type EnvironmentProviders,
  Injector,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
  untracked,
} from '@angular/core'
import type { AnyStore } from '@millrace/binding'
import { injectStore, STORE } from './provider.ts'

type DisposableStore = AnyStore & { dispose(): void }

/**
 * Provides a store that `factory` creates in an injection context. Each application, and so each request on a
 * server, gets its own store as it starts, and disposes of the store when it is destroyed.
 * @example
 * import { HttpClient } from '@angular/common/http'
 * import { inject } from '@angular/core'
 *
 * provideStoreFactory(() => createStore({ slices, dependencies: { http: inject(HttpClient) } }))
 */
export function provideStoreFactory(factory: () => DisposableStore): EnvironmentProviders {
  if (typeof factory !== 'function') {
    throw new Error('provideStoreFactory takes a function. For a store that exists, use provideStore(store).')
  }
  return makeEnvironmentProviders([
    { provide: STORE, useFactory: () => createStoreGetter(factory) },
    // Effects must run even if nothing injects the store.
    provideEnvironmentInitializer(injectStore),
  ])
}

// The store is created at the first read, not at injection. A service that the factory injects can therefore call
// `injectDispatch` or `injectSelector` with no circular dependency.
function createStoreGetter(factory: () => DisposableStore): () => DisposableStore {
  const injector = inject(Injector)
  let store: DisposableStore | undefined
  let isCreating = false

  function create(): DisposableStore {
    if (isCreating) {
      throw new Error(
        'Millrace: a service or an HTTP interceptor used the store while its factory was running. ' +
          'Use the store later, or move the effects that start work at once to provideFeature.',
      )
    }
    isCreating = true
    try {
      const created = factory()
      if (!created?.state$) {
        throw new Error(
          'The function of provideStoreFactory returned no store. Return createStore(…), synchronously.',
        )
      }
      inject(DestroyRef).onDestroy(() => created.dispose())
      return created
    } finally {
      isCreating = false
    }
  }

  return () => (store ??= untracked(() => runInInjectionContext(injector, create)))
}
