import type { RegisteredStore } from '@millrace/store'

/** The state of the store named in `Register`. */
export type RegisteredState = RegisteredStore extends { getState(): infer State } ? State : unknown

/** Any Millrace store, whatever its state. */
export interface AnyStore {
  getState(): unknown
  state$: unknown
}

/** `fix` says how this framework provides a store. */
export function requireStore<Store>(store: Store | null | undefined, fix: string): Store {
  if (!store) throw new Error(`Millrace found no store. ${fix}`)
  return store
}
