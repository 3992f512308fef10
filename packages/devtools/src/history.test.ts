import { tap } from '@millrace/observable'
import { createEffect, createSlice, createStore, createTask, optimistic, resetStore } from '@millrace/store'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { calc, createApp } from '../test/app.ts'
import { devtools } from './index.ts'

// The extension's own history engine, without the browser around it; extension.test.ts has the whole.
const extension = await vi.hoisted(async () => {
  const { instrument } = await import('@redux-devtools/instrument')
  const extension = { declines: false }
  globalThis.window = {
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__: (options) => (enhancer) => (create) =>
      enhancer(
        extension.declines
          ? create
          : instrument(undefined, { pauseActionType: '@@PAUSED', ...options })(create),
      ),
  }
  return extension
})

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => {
  warn.mockClear()
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
  extension.declines = false
})

it('tells its watchers of each new action at once, and of none that it runs again', () => {
  const seen = []
  const plugin = {
    name: 'watcher',
    connect: (host) => ({
      onStart: () => host.getHistory().watchers.add(({ payload }) => seen.push(payload)),
    }),
  }
  const store = createStore({ slices: [calc], plugins: [devtools(), plugin] })
  const stop = store.subscribe(() => {
    stop()
    store.dispatch(calc.actions.add(2))
    seen.push('returned')
  })
  store.dispatch(calc.actions.add(1))
  store.liftedStore.dispatch(monitor.toggleAction(1))
  expect(seen).toEqual([1, 2, 'returned'])
})

function setUp(...options) {
  const app = createApp(...options)
  app.store.dispatch(app.add(1))
  app.store.dispatch(app.mul(10))
  return { ...app, click: app.store.liftedStore?.dispatch, toPresent: () => toPresent(app.store.liftedStore) }
}

const toPresent = (history) =>
  history.dispatch(monitor.jumpToState(history.getState().computedStates.length - 1))

describe('while a past state is viewed', () => {
  it('drops the app’s dispatches with one warning', async () => {
    const { store, click, add, load, n, calls, toPresent } = setUp()
    click(monitor.jumpToState(1))
    store.dispatch(add(5))
    expect(await store.run(load)).toEqual({ status: 'dropped' })
    toPresent()
    expect([n(), calls]).toEqual([20, ['add, making 2']])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/viewing a past state.*allowDispatchInPast/)]])
  })

  it('appends them if told to; views stay, and effects and plugins see the live state', () => {
    const { store, click, add, views, calls } = setUp({ allowDispatchInPast: true })
    click(monitor.jumpToState(1))
    store.dispatch(add(5))
    expect([views, calls.at(-1), warn.mock.calls]).toEqual([[1, 2, 20, 2], 'add, making 25', []])
  })

  it.each([false, true])('appends the result of work in flight (paused: %s)', async (paused) => {
    const { store, click, load, answers, n, toPresent } = setUp()
    const outcome = store.run(load)
    click(monitor.jumpToState(1))
    if (paused) click(monitor.pauseRecording(true))
    answers[0](100)
    expect([(await outcome).status, n()]).toEqual(['fulfilled', 2])
    if (paused) click(monitor.pauseRecording(false))
    toPresent()
    expect(n()).toBe(120)
  })
})

it('runs no effect on a skip: none on the state, and none through a view that answers it', () => {
  const { store, click, load, calls } = setUp()
  const states = []
  const effect = createEffect('states', ({ state$ }) => state$.pipe(tap(({ calc }) => states.push(calc.n))), {
    dispatch: false,
  })
  store.add({ effects: [effect] })
  store.subscribe(() => store.dispatch(load()))
  click(monitor.toggleAction(1))
  expect([states, calls]).toEqual([[20], ['add, making 2']])
})

it('settles runs while locked', async () => {
  const { store, click, load, answers, n } = setUp()
  const before = store.run(load)
  click(monitor.lockChanges(true))
  answers[0](100)
  expect([await before, await store.run(load)]).toEqual([
    { status: 'fulfilled', value: 100 },
    { status: 'dropped' },
  ])
  expect(n()).toBe(20)
})

it('keeps a full history whole when a reducer throws', () => {
  const { store, click, broke, n } = setUp({ maxAge: 3, shouldCatchErrors: true })
  expect(() => store.dispatch(broke())).toThrow('reducer broke')
  click(monitor.toggleAction(1))
  expect(n()).toBe(10)
})

it('names the app’s action when a reducer dispatches', () => {
  const { store, add } = setUp()
  store.replaceReducer((state, { type }) =>
    type === 'outer' ? store.dispatch(add(1)) : { calc: { n: 1 }, ...state },
  )
  expect(() => store.dispatch({ type: 'outer' })).toThrow('handled "outer"')
})

it('refuses an import that is no history, and keeps its own', () => {
  const { click, n } = setUp()
  expect(() => click(monitor.importState({ name: 'package.json' }))).toThrow('not a Redux DevTools export')
  expect(n()).toBe(20)
})

describe('a slice that is added late', () => {
  const tally = createSlice({
    name: 'tally',
    initialState: 0,
    reducers: {},
    extraReducers: (builder) => builder.addCase(calc.actions.add, (count) => count + 1),
  })

  it('ends in the same state with and without DevTools, also when the history runs again', () => {
    const [plain, watched] = [false, true].map((enabled) => {
      const app = setUp({ enabled }, { preloadedState: { tally: 40 } })
      app.store.add({ slices: [tally] })
      app.store.dispatch(app.add(1))
      return app
    })
    watched.click(monitor.toggleAction(1))
    watched.click(monitor.toggleAction(1))
    expect(plain.store.getState().tally).toBe(41)
    expect(watched.store.getState()).toEqual(plain.store.getState())
  })

  it.each([
    ['a reset', [], [monitor.reset()]],
    ['a lock', [monitor.lockChanges(true)], [monitor.lockChanges(false)]],
  ])('is there after %s', (_, before, after) => {
    const { store, click, add } = setUp()
    before.forEach(click)
    store.add({ slices: [tally] })
    after.forEach(click)
    expect(store.getState().tally).toBe(0)
    store.dispatch(add(1))
    expect(store.getState().tally).toBe(1)
  })
})

describe('it does nothing', () => {
  it.each([
    ['on a server', () => vi.stubGlobal('window', undefined)],
    ['with no extension', () => vi.stubGlobal('window', {})],
    ['in production', () => vi.stubEnv('NODE_ENV', 'production')],
    ['where the extension declines', () => Object.assign(extension, { declines: true })],
  ])('%s', (_, arrange) => {
    arrange()
    const { store, n, calls } = setUp()
    expect([store.liftedStore, n(), calls]).toEqual([undefined, 20, ['add, making 2']])
  })

  it('unless it is enabled in production', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(setUp({ enabled: true }).store.liftedStore).toBeDefined()
  })
})

it('explains that DevTools does not go in `enhancers`', () => {
  expect(() => createStore({ slices: [calc], enhancers: [instrument()] })).toThrow(
    'Use plugins: [devtools()]',
  )
})

it('removes an optimistic change whose request has ended during a lock, once that is lifted', async () => {
  const raise = createTask('raise', { run: async () => {} })
  const slice = optimistic(calc, (builder) => builder.addCase(raise, (state) => void (state.n += 100)))
  const { store, click, n } = setUp({}, { slices: [slice], effects: [raise] })
  const outcome = store.run(raise)
  click(monitor.lockChanges(true))
  await outcome
  await new Promise((resolve) => setTimeout(resolve, 1100))
  expect(n()).toBe(120)
  click(monitor.lockChanges(false))
  expect(n()).toBe(20)
})

it.each([
  ['resetStore', resetStore()],
  ['an enhancer', { type: 'wipe' }],
])('keeps a lazy slice through a reset by %s when the history runs again', (_, reset) => {
  const wiping = (create) => (reducer, preloaded) =>
    create((state, action) => reducer(action.type === 'wipe' ? undefined : state, action), preloaded)
  const late = createSlice({ name: 'late', initialState: 0, reducers: { raised: (n) => n + 1 } })
  const { store, click } = setUp({}, { enhancers: [wiping] })
  store.add({ slices: [late] })
  for (const action of [late.actions.raised(), reset, late.actions.raised()]) store.dispatch(action)
  click(monitor.toggleAction(1))
  expect(store.getState()).toEqual({ calc: { n: 1, value: null }, late: 1 })
})
