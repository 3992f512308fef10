import { createStore } from 'millrace'
import { devtools } from 'millrace/devtools'
import { inspector } from 'millrace/inspector'

import { api } from './api.ts'
import { expireSession, login, logout, resume, resumeAtStart } from './auth/auth.ts'
import { load, loadAfterLogin, write } from './cards/cards.ts'
import options from './replay-options.ts'

export const store = createStore({
  ...options,
  effects: [resume, resumeAtStart, login, logout, expireSession, load, loadAfterLogin, write],
  dependencies: { api },
  plugins: [devtools({ name: 'Millrace board', maxAge: 200 }), inspector()],
})

declare module 'millrace' {
  interface Register {
    store: typeof store
  }
}
