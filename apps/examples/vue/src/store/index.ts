// Nothing in this folder knows the framework. It is the same in every example.
import { createStore } from 'millrace'
import { devtools } from 'millrace/devtools'
import { inspector } from 'millrace/inspector'
import { indexedDbStorage, persist } from 'millrace/persist'
import { auth, logIn } from './auth'
import { todos, write } from './todos'

export * from './auth'
export type { Todo } from './server'
export * from './todos'

// Brings the confirmed state back after a reload, and keeps it the same in every tab.
export const persistence = persist({
  key: 'todos',
  storage: indexedDbStorage(),
  slices: [auth, todos],
  omit: { todos: ['filter', 'error'] },
})

export const store = createStore({
  slices: [auth, todos],
  effects: [logIn, write],
  // The Redux DevTools extension and the panel in the page. Both are off in a production build.
  plugins: [persistence, devtools(), inspector()],
})

// Gives the store's type to the functions that components call.
declare module 'millrace' {
  interface Register {
    store: typeof store
  }
}
