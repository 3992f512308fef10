import { createStore } from 'millrace'
import { devtools } from 'millrace/devtools'
import { inspector } from 'millrace/inspector'
import { indexedDbStorage, persist } from 'millrace/persist'
import { createRecorder } from 'millrace/replay'
import { api } from './api.ts'
import { drafts } from './drafts/drafts.ts'
import { effects, slices } from './features.ts'
import { preferences } from './preferences/preferences.ts'

function createApp() {
  const recorder = createRecorder()
  // Two items, because a log-out clears the user's own text and leaves the preferences.
  const personal = persist({ key: 'board-personal', storage: indexedDbStorage(), slices: [drafts] })
  const general = persist({ key: 'board-preferences', storage: () => localStorage, slices: [preferences] })
  const store = createStore({
    slices,
    effects,
    dependencies: { api, forgetUser: personal.clear },
    plugins: [devtools({ name: 'Millrace board', maxAge: 500 }), inspector(), recorder, personal, general],
  })
  return { store, recorder, personal }
}

// A hot reload runs this module again. The store stays, and gets the new reducers and effects.
const kept: ReturnType<typeof createApp> | undefined = import.meta.hot?.data.app
kept?.store.add({ slices, effects, replace: true })
const app = kept ?? createApp()
if (import.meta.hot) import.meta.hot.data.app = app

export const { store, recorder, personal } = app

declare module 'millrace' {
  interface Register {
    store: typeof store
  }
}
