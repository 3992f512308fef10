import { createSlice, createStore, createTask, optimistic } from '@millrace/store'
import { outbox } from '../../src/index.ts'

export const httpError = (status) => Object.assign(new Error(`The server answered ${status}.`), { status })
export const networkError = () => new TypeError('Failed to fetch')

export const auth = createSlice({
  name: 'auth',
  initialState: { user: undefined },
  reducers: { loggedIn: (_, { payload }) => ({ user: payload }) },
})

export const writeTask = (name, options) =>
  createTask(name, { run: (item, context) => context.dependencies.send(item, context), ...options })

export const add = writeTask('list/add')

/** Shows a waiting item with a question mark, and a confirmed one as the server has answered. */
export function listOf(task, name = 'list') {
  const confirmed = createSlice({
    name,
    initialState: { items: [] },
    reducers: {},
    extraReducers: (builder) =>
      builder.addCase(task.fulfilled, (state, { payload }) => void state.items.push(payload)),
  })
  return optimistic(confirmed, (builder) =>
    builder.addCase(task, (state, { payload }) => void state.items.push(`${payload}?`)),
  )
}

export const list = listOf(add)

/** A server that honours the key. `before` and `after` may throw or wait, ahead of the write or behind it. */
export function createServer() {
  const answers = new Map()
  const server = {
    calls: [],
    applied: [],
    before: undefined,
    after: undefined,
    async send(item, context) {
      const { requestId } = context
      server.calls.push({ item, requestId, at: Date.now(), user: context.getState().auth?.user })
      await server.before?.(item, context)
      if (!answers.has(requestId)) server.applied.push(item)
      answers.set(requestId, item)
      await server.after?.(item, context)
      return item
    },
    items: () => server.calls.map(({ item }) => item),
  }
  return server
}

export function openApp(storage, server, options, storeOptions) {
  const errors = []
  const actions = []
  let status
  const task = storeOptions?.effects?.find(({ name }) => name === add.name) ?? add
  const writes = outbox({ key: 'app', storage, tasks: [add], ...options })
  writes.status$.subscribe((next) => (status = next))
  const log = { name: 'log', connect: () => ({ onAction: ({ action }) => actions.push(action) }) }
  const store = createStore({
    slices: [task === add ? list : listOf(task), auth],
    effects: [add],
    dependencies: server,
    onError: (error) => errors.push(error.message),
    ...storeOptions,
    plugins: [log, writes, ...(storeOptions?.plugins ?? [])],
  })
  return {
    ...writes,
    store,
    errors,
    actions,
    add(...items) {
      for (const item of items) store.dispatch(task(item))
    },
    logIn: (user) => void store.dispatch(auth.actions.loggedIn(user)),
    status: () => status,
    payloads: (kind) => status[kind].map(({ payload }) => payload),
    items: (name = 'list') => store.getState()[name].items,
    steps: () => actions.map(({ type }) => type.replace(/^list\/add\/?/, '') || 'request'),
  }
}
