import { devtools } from '@millrace/devtools'
import { createCollection, createSlice, createStore, createTask, optimistic } from '@millrace/store'
import { virtualClock } from '@millrace/testing'
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { expect, onTestFinished, vi } from 'vitest'
import { createQuery, normalized, queryCache } from '../src/index.ts'

export function useClock() {
  const clock = virtualClock(1_000_000)
  onTestFinished(clock.dispose)
  return clock
}

/** Lets promises settle, and no time pass. */
export const tick = () => new Promise((resolve) => setImmediate(resolve))

/** A `run` whose calls wait until the test answers them. */
export function manualRun() {
  const run = (arg, { signal, pageParam }) =>
    new Promise((resolve, reject) => {
      const answer = (value) => Promise.resolve(resolve(value)).then(tick)
      const fail = (error) => Promise.resolve(reject(error)).then(tick)
      run.calls.push({ arg, signal, pageParam, answer, fail })
    })
  run.calls = []
  run.args = () => run.calls.map(({ arg }) => arg)
  run.answer = (value) => run.calls.at(-1).answer(value)
  run.fail = (error) => run.calls.at(-1).fail(error)
  return run
}

export const httpError = (status) => Object.assign(new Error(`HTTP ${status}`), { status })

/** A store that fails the test with any error which the test has not taken out of `errors`. */
export function open(effects, { slices = [], ...options } = {}) {
  const [errors, types] = [[], []]
  const store = createStore({
    slices: [queryCache, ...slices],
    effects,
    onError: (error) => errors.push(error.message),
    ...options,
  })
  store.action$.subscribe(({ type }) => types.push(type))
  onTestFinished(() => {
    store.dispose()
    expect(errors).toEqual([])
  })
  return Object.assign(store, {
    errors,
    types,
    read: (query, arg) => query.select(arg)(store.getState()),
    watch(query, arg) {
      const seen = []
      const subscription = query.observe(store, arg).subscribe((result) => seen.push(result))
      return { seen, now: () => seen.at(-1), leave: () => subscription.unsubscribe() }
    },
  })
}

export function oneQuery(options, storeOptions) {
  const run = manualRun()
  const query = createQuery('item', { run, ...options })
  return { run, query, store: open([query], storeOptions) }
}

export const withHistory = (options) => ({ plugins: [devtools({ spareEngine: instrument(), ...options })] })

export function jumpTo(store, index = store.liftedStore.getState().computedStates.length - 1) {
  store.liftedStore.dispatch(ActionCreators.jumpToState(index))
}

/** Posts in a collection, with a list, a detail and two optimistic writes. */
export function postsApp({ list: listOptions, merge, ...runs } = {}) {
  const api = { list: manualRun(), get: manualRun(), save: manualRun(), remove: manualRun(), ...runs.api }
  const table = createCollection()
  const save = createTask('posts/save', { run: api.save })
  const remove = createTask('posts/remove', { run: api.remove })
  const plain = createSlice({
    name: 'posts',
    initialState: table.getInitialState(),
    reducers: { edited: table.updateOne },
    extraReducers: (builder) =>
      builder
        .addCase(save.fulfilled, table.setOne)
        .addCase(remove.fulfilled, (state, { meta }) => table.removeOne(state, meta.arg)),
  })
  const posts = optimistic(normalized(plain, { collection: table, merge }), (builder) =>
    builder.addCase(save, table.upsertOne).addCase(remove, table.removeOne),
  )
  const list = createQuery('posts/list', { run: api.list, records: posts, ...listOptions })
  const get = createQuery('posts/get', { run: api.get, records: posts })
  const all = table.getSelectors(posts.selectSlice)
  const start = (options, more = []) =>
    open([list, get, save, remove, ...more], { slices: [posts], ...options })
  return { api, table, posts, all, list, get, save, remove, start }
}

export const post = (id, title = `Post ${id}`) => ({ id, title })

/** Stands in for the browser's window, document and navigator. */
export function fakePage() {
  const [window, document, navigator] = [new EventTarget(), new EventTarget(), { onLine: true }]
  const listeners = new Set()
  vi.stubGlobal('document', document)
  vi.stubGlobal('navigator', navigator)
  vi.stubGlobal(
    'addEventListener',
    (type, listener) => listeners.add(type) && window.addEventListener(type, listener),
  )
  vi.stubGlobal(
    'removeEventListener',
    (type, listener) => listeners.delete(type) && window.removeEventListener(type, listener),
  )
  onTestFinished(() => void vi.unstubAllGlobals())
  return {
    listeners,
    setVisible(isVisible) {
      document.visibilityState = isVisible ? 'visible' : 'hidden'
      document.dispatchEvent(new Event('visibilitychange'))
      return tick()
    },
    setOnline(isOnline) {
      navigator.onLine = isOnline
      window.dispatchEvent(new Event(isOnline ? 'online' : 'offline'))
      return tick()
    },
  }
}
