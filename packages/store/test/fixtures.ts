import { onTestFinished, vi } from 'vitest'
import { createSlice, createStore } from '../src/index.ts'

export const counter = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: {
    added(state, action) {
      state.count += action.payload ?? 1
    },
    broke(state) {
      state.count = -1
      throw new Error('reducer broke')
    },
  },
})
export const { added, broke } = counter.actions

/** A store of `counter` that keeps what a plugin and `onError` are told. */
export function watchedStore(options = {}) {
  const transitions = []
  const errors = []
  const watcher = {
    name: 'watcher',
    connect: () => ({ onAction: (transition) => transitions.push(transition) }),
  }
  const store = createStore({
    slices: options.reducer ? undefined : [counter],
    onError: (error, info) => errors.push({ error, ...info }),
    ...options,
    plugins: [watcher, ...(options.plugins ?? [])],
  })
  return {
    store,
    errors,
    transitions,
    types: () => transitions.map(({ action }) => action.type),
    count: () => store.getState().counter.count,
  }
}

/** Requests that are answered when the test says so. */
export function fakeServer() {
  const calls = []
  return {
    calls,
    payloads: () => calls.map((call) => call.payload),
    run: (payload, { signal }) =>
      new Promise((answer, fail) => calls.push({ payload, signal, answer, fail })),
  }
}

export function collect(stream) {
  const values = []
  stream.subscribe((value) => values.push(value))
  return values
}

export async function microtasks() {
  for (let i = 0; i < 50; i++) await undefined
}

export function fail(message) {
  throw new Error(message)
}

/** The development warnings of this test, which stay off the console. */
export function warnings() {
  const texts = []
  const spy = vi.spyOn(console, 'warn').mockImplementation((_, text) => texts.push(text))
  onTestFinished(() => spy.mockRestore())
  return texts
}

/** Runs the rest of this test as a production build would. */
export function inProduction() {
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
}
