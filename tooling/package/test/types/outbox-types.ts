import {
  createAction,
  createEffect,
  createSlice,
  createStore,
  createTask,
  type SerializedError,
  type StateOf,
  type TaskContext,
} from 'millrace'
import { filter, map, type Observable } from 'millrace/observable'
import {
  type FailedRequest,
  indexedDbStorage,
  isOutboxCopy,
  type Outbox,
  type OutboxRequest,
  type OutboxStatus,
  outbox,
} from 'millrace/persist'
import { exactly } from './exactly.js'

export interface Card {
  id: string
  title: string
}

// The exports are there so that `declaration: true` has to name each type.
export const auth = createSlice({ name: 'auth', initialState: { id: null as number | null }, reducers: {} })
type State = StateOf<[typeof auth]>
export const save = createTask('cards/save', {
  run: async (card: Card, _: TaskContext<State, { api: string }>) => card,
})
export const clear = createTask('cards/clear', { run: () => true })

export const writes = outbox({
  key: 'app',
  storage: indexedDbStorage(),
  tasks: [save, clear, 'notes/save'],
  owner: (state: State) => state.auth.id,
  retry: {
    when: ({ status }) => (status === 409 ? true : undefined),
    delay: (retry, error) => retry * error.message.length,
  },
})
export const plain = outbox({ key: 'plain', storage: () => localStorage, tasks: [clear] })
outbox({ key: 'a', storage: undefined, tasks: [], retry: { delay: 5 } })
outbox({ key: 'a', storage: localStorage, tasks: [], owner: (state) => auth.selectSlice(state).id })

exactly<Outbox<State>>()(writes)
createStore({ slices: [auth], effects: [save], dependencies: { api: '' }, plugins: [writes, plain] })
// @ts-expect-error: only a task has requests
outbox({ key: 'a', storage: localStorage, tasks: [createAction('a')] })
// @ts-expect-error: an id, not the user
outbox({ key: 'a', storage: localStorage, tasks: [], owner: (state: State) => state.auth })
// @ts-expect-error: the outbox never gives up, so it has no count
outbox({ key: 'a', storage: localStorage, tasks: [], retry: 3 })

exactly<Promise<void>>()(writes.flush())
exactly<Observable<OutboxStatus>>()(writes.status$)
writes.status$.subscribe(({ status, waiting, failed, error }) => {
  exactly<readonly OutboxRequest[]>()(waiting)
  exactly<readonly FailedRequest[]>()(failed)
  exactly<SerializedError | undefined>()(error)
  // @ts-expect-error: there is no such status
  if (status === 'saved') return
  for (const request of failed) {
    exactly<unknown>()(request.payload)
    if (save.match(request)) exactly<Card>()(request.payload)
    exactly<boolean>()(writes.retry(request.id))
  }
})

createEffect('once', ({ on }) =>
  on(save.fulfilled).pipe(
    filter((action) => !isOutboxCopy(action)),
    map(({ payload }) => {
      exactly<Card>()(payload)
      return clear()
    }),
  ),
)
