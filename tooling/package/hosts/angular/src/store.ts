import { createStore } from 'millrace'
import { auth, logIn, openBooks } from './auth'
import { followRouter, navigate, url } from './navigation'
import { injectServices } from './services'

export function createAppStore() {
  return createStore({
    slices: [auth, url],
    effects: [logIn, openBooks, navigate, followRouter],
    dependencies: injectServices(),
  })
}

declare module 'millrace' {
  interface Register {
    store: ReturnType<typeof createAppStore>
  }
}
