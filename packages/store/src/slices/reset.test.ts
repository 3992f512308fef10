import { map } from '@millrace/observable'
import { combineReducers } from 'redux'
import { describe, expect, it, vi } from 'vitest'
import { added, collect, counter, fakeServer, microtasks, watchedStore } from '../../test/fixtures.ts'
import {
  createEffect,
  createSlice,
  createStore,
  createTask,
  optimistic,
  resetStore,
  undoable,
} from '../index.ts'

const textSlice = (name) =>
  createSlice({
    name,
    initialState: { text: '' },
    reducers: { typed: (_, { payload }) => ({ text: payload }) },
  })

describe('resetStore', () => {
  it('resets every slice but those in `keep`, lazy ones too, in one change', () => {
    const [theme, font, late] = ['theme', 'font', 'late'].map(textSlice)
    const store = createStore({ slices: [counter, theme, font], preloadedState: { counter: { count: 5 } } })
    store.add({ slices: [late] })
    for (const slice of [theme, font, late]) store.dispatch(slice.actions.typed('x'))
    const states = collect(store.state$)
    const action = store.dispatch(resetStore({ keep: [theme, 'font'] }))
    expect(states.slice(1)).toEqual([
      { counter: { count: 0 }, theme: { text: 'x' }, font: { text: 'x' }, late: { text: '' } },
    ])
    expect(action).toEqual({ type: '@@millrace/reset', payload: { keep: ['theme', 'font'] } })
  })

  it('does not give the last user’s preloaded state to a slice that is added afterwards', () => {
    const preloadedState = { inbox: { text: 'private' }, theme: { text: 'dark' } }
    const store = createStore({ slices: [], preloadedState })
    store.dispatch(resetStore({ keep: ['theme'] }))
    store.add({ slices: ['inbox', 'theme'].map(textSlice) })
    expect(store.getState()).toEqual({ inbox: { text: '' }, theme: { text: 'dark' } })
  })

  it('cancels open requests, and leaves no undo history, pending change or trace of them', async () => {
    const server = fakeServer()
    const save = createTask('save', { concurrency: 'concat', run: server.run })
    const note = optimistic(undoable(textSlice('note')), (builder) =>
      builder.addCase(save, (_, { payload }) => ({ text: payload })),
    )
    const counting = (name) =>
      createSlice({
        name,
        initialState: 0,
        reducers: {},
        extraReducers: (builder) => builder.addCase(save, (n) => n + 1).addCase(save.cancelled, (n) => n - 1),
      })
    const store = createStore({ slices: [note, counting('open'), counting('kept')], effects: [save] })
    store.dispatch(note.actions.typed('a'))
    const outcomes = [store.run(save, 'b'), store.run(save, 'c')]
    store.dispatch(resetStore({ keep: ['kept'] }))
    server.calls[0].answer()
    expect(await Promise.all(outcomes)).toEqual(Array(2).fill({ status: 'cancelled' }))
    expect(store.getState()).toEqual({ note: { text: '' }, open: 0, kept: 0 })
    expect(server.calls.map(({ signal }) => signal.aborted)).toEqual([true])
  })

  it('does not cancel the task that dispatches it, or a request that answers it', async () => {
    const logout = createTask('logout', { run: async (_, { dispatch }) => void dispatch(resetStore()) })
    const load = createTask('load', { run: async () => {} })
    const reload = createEffect('reload', ({ on }) => on(resetStore).pipe(map(() => load())))
    const { store, types } = watchedStore({ effects: [logout, load, reload] })
    expect((await store.run(logout)).status).toBe('fulfilled')
    await store.settled()
    expect(types()).toContain('load/fulfilled')
  })

  it('cancels a run that a middleware still holds', async () => {
    const server = fakeServer()
    const save = createTask('save', { run: server.run })
    const holding = () => (next) => (action) =>
      save.match(action) ? microtasks().then(() => next(action)) : next(action)
    const { store } = watchedStore({ effects: [save], middleware: [holding] })
    const outcome = store.run(save)
    store.dispatch(resetStore())
    expect(await outcome).toEqual({ status: 'cancelled' })
    await microtasks()
    expect(server.calls).toEqual([])
  })
})

describe('Redux’s ways', () => {
  it.each([
    ['undefined', () => undefined, 0],
    ['one slice', ({ counter }) => ({ counter }), 1],
  ])('brings lazy slices back at once when an enhancer resets the state to %s', (_, reset, count) => {
    const enhancer = (create) => (reducer, preloaded) =>
      create((state, action) => reducer(action.type === 'wipe' ? reset(state) : state, action), preloaded)
    const late = textSlice('late')
    const { store, errors } = watchedStore({
      enhancers: [enhancer],
      preloadedState: { late: { text: 'old' } },
    })
    const texts = collect(store.add({ slices: [late] }).select((state) => state.late.text))
    for (const action of [added(), { type: 'wipe' }, late.actions.typed('new')]) store.dispatch(action)
    expect([texts, errors, store.getState().counter.count]).toEqual([['old', '', 'new'], [], count])
  })

  it('still calls a plain listener that is removed during a notification, that once', () => {
    const { store } = watchedStore()
    const [plain, selecting] = [vi.fn(), vi.fn()]
    store.subscribe(() => stops.map((stop) => stop()))
    const stops = [store.subscribe(plain), store.subscribe(selecting, counter.selectSlice)]
    store.dispatch(added())
    store.dispatch(added())
    expect([plain.mock.calls.length, selecting.mock.calls.length]).toEqual([1, 0])
  })

  it('lets replaceReducer drop a key with no warning from combineReducers', () => {
    const error = vi.spyOn(console, 'error')
    const store = createStore({ reducer: combineReducers({ a: counter.reducer, b: counter.reducer }) })
    store.replaceReducer(combineReducers({ a: counter.reducer }))
    expect([Object.keys(store.getState()), error.mock.calls]).toEqual([['a'], []])
    error.mockRestore()
  })
})
