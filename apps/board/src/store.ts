import { createStore } from 'millrace'
import { devtools } from 'millrace/devtools'
import { inspector } from 'millrace/inspector'
import { indexedDbStorage, outbox, persist } from 'millrace/persist'
import { createRecorder } from 'millrace/replay'
import { api, retryDelay } from './api.ts'
import { auth } from './auth/auth.ts'
import { writeTasks } from './cards/writes.ts'
import { drafts } from './drafts/drafts.ts'
import { edits } from './editing/edits.ts'
import { effects, slices } from './features.ts'
import { preferences } from './preferences/preferences.ts'

function createApp() {
  const recorder = createRecorder()
  const storage = indexedDbStorage()
  const writes = outbox({
    key: 'board',
    storage,
    tasks: writeTasks,
    owner: (state) => auth.selectSlice(state).user?.name,
    retry: { delay: retryDelay },
  })
  // With `auth` stored, all tabs follow a log-in and a log-out.
  const personal = persist({ key: 'board-personal', storage, slices: [auth, drafts, edits] })
  const general = persist({ key: 'board-preferences', storage: () => localStorage, slices: [preferences] })
  const store = createStore({
    slices,
    effects,
    dependencies: { api, writes },
    plugins: [
      devtools({ name: 'Millrace board', maxAge: 500 }),
      inspector(),
      recorder,
      personal,
      general,
      writes,
    ],
  })
  return { store, recorder, personal, writes }
}

// A hot reload runs this module again. The store stays, and gets the new reducers and effects.
const kept: ReturnType<typeof createApp> | undefined = import.meta.hot?.data.app
kept?.store.add({ slices, effects, replace: true })
const app = kept ?? createApp()
if (import.meta.hot) import.meta.hot.data.app = app

export const { store, recorder, personal, writes } = app

declare module 'millrace' {
  interface Register {
    store: typeof store
  }
}
