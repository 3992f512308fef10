import { createStore } from 'millrace'
import { devtools } from 'millrace/devtools'
import { activity } from './activity/activity.ts'
import { api } from './api.ts'
import { auth, expireSession, login, logout, resume, resumeAtStart } from './auth/auth.ts'
import { cards, load, loadAfterLogin, write } from './cards/cards.ts'
import { network } from './network/network.ts'

export const store = createStore({
  slices: [auth, cards, network, activity],
  effects: [resume, resumeAtStart, login, logout, expireSession, load, loadAfterLogin, write],
  dependencies: { api },
  plugins: [devtools({ name: 'Millrace board', maxAge: 200 })],
})

declare module 'millrace' {
  interface Register {
    store: typeof store
  }
}
