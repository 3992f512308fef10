import { createSlice, createStore } from '@millrace/store'
import { persist } from '../src/index.ts'

export function listSlice(name, initialState = { items: [] }) {
  return createSlice({
    name,
    initialState,
    reducers: {
      add: (state, { payload }) => void state.items.push(payload),
      remove: (state, { payload }) => void (state.items = state.items.filter((item) => item !== payload)),
      edit: (state, { payload }) => void payload(state),
    },
  })
}

export const todos = listSlice('todos')
export const notes = listSlice('notes')

/** `before(method)` may throw, or return a promise, which makes that call asynchronous. */
export function memoryStorage(items = new Map()) {
  const call =
    (method, work) =>
    (...args) => {
      storage.calls.push(method)
      const wait = storage.before?.(method)
      return wait ? wait.then(() => work(...args)) : work(...args)
    }
  const storage = {
    items,
    calls: [],
    before: undefined,
    writes: () => storage.calls.filter((method) => method !== 'getItem').length,
    getItem: call('getItem', (key) => items.get(key) ?? null),
    setItem: call('setItem', (key, text) => void items.set(key, text)),
    removeItem: call('removeItem', (key) => void items.delete(key)),
  }
  return storage
}

export function openApp(storage, options, storeOptions) {
  const errors = []
  const statuses = []
  const persistence = persist({ key: 'app', storage, slices: [todos, notes], ...options })
  persistence.status$.subscribe(({ status }) => statuses.push(status))
  const store = createStore({
    slices: storeOptions?.reducer ? undefined : (options?.slices ?? [todos, notes]),
    onError: (error) => errors.push(error.message),
    ...storeOptions,
    plugins: [persistence, ...(storeOptions?.plugins ?? [])],
  })
  return {
    ...persistence,
    store,
    errors,
    statuses,
    send: (type, payload) => void store.dispatch({ type, payload }),
    items: (name = 'todos') => store.getState()[name].items,
  }
}
