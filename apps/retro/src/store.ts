import { HocuspocusProvider } from '@hocuspocus/provider'
import { createEffect, createStore } from 'millrace'
import { devtools } from 'millrace/devtools'
import { tap } from 'millrace/observable'
import { syncWithYjs } from 'millrace/yjs'
import * as Y from 'yjs'
import { notes } from './notes.ts'
import { isRoomName } from './room-name.ts'
import { status } from './status.ts'
import { votes } from './votes.ts'

export const room = new URLSearchParams(location.search).get('room') ?? 'lobby'

/** Each tab is a user of its own, so that two windows are enough to try the app. */
export const user = sessionStorage.getItem('user') ?? crypto.randomUUID()
sessionStorage.setItem('user', user)

const doc = new Y.Doc()
const provider = new HocuspocusProvider({ url: `ws://${location.host}/sync`, name: room, document: doc })

const pause = createEffect(
  'status/pause',
  ({ on }) =>
    on(status.actions.paused).pipe(
      tap(({ payload }) => (payload ? provider.disconnect() : provider.connect())),
    ),
  { dispatch: false },
)

export const store = createStore({
  slices: [notes, votes, status],
  effects: [pause],
  plugins: [syncWithYjs({ doc, slices: [notes, votes] }), devtools({ name: 'Retro' })],
  onError(error) {
    console.error(error)
    queueMicrotask(() => showProblem(error instanceof Error ? error.message : `${error}`))
  },
})

function showProblem(message: string): void {
  if (message !== store.getState().status.problem) store.dispatch(status.actions.problemChanged(message))
}

provider.on('status', (event: { status: string }) =>
  store.dispatch(status.actions.connectionChanged(event.status)),
)
if (!isRoomName(room))
  showProblem('This room cannot be shared. A name has up to 40 small letters, digits and hyphens.')
