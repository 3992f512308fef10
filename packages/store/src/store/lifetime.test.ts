import { finalize, map, timer } from '@millrace/observable'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { added, counter, fail, fakeServer, microtasks, watchedStore } from '../../test/fixtures.ts'
import { createEffect, createSlice, createStore, createTask } from '../index.ts'

afterEach(() => vi.useRealTimers())

const tally = (step = 1) =>
  createSlice({
    name: 'tally',
    initialState: 0,
    reducers: {},
    extraReducers: (builder) => builder.addCase(added, (n) => n + step),
  })

describe('add', () => {
  it('gives a late slice its preloaded state, and only the actions from then on', () => {
    const { store } = watchedStore({ preloadedState: { counter: { count: 5 }, tally: 40 } })
    store.dispatch(added())
    store.add({ slices: [tally()] })
    expect(store.getState()).toEqual({ counter: { count: 6 }, tally: 40 })
    store.dispatch(added())
    expect(store.getState().tally).toBe(41)
  })

  it('replaces a slice’s reducer when told to, and keeps its state', () => {
    const { store } = watchedStore({ slices: [tally()] })
    store.dispatch(added())
    store.add({ slices: [tally(10)], replace: true })
    store.dispatch(added())
    expect(store.getState()).toEqual({ tally: 11 })
  })

  it('forgets a slice that throws as it joins', () => {
    const { store } = watchedStore()
    const broken = createSlice({ name: 'tally', initialState: () => fail('no state'), reducers: {} })
    expect(() => store.add({ slices: [broken] })).toThrow('no state')
    store.add({ slices: [tally()] })
    expect(store.getState().tally).toBe(0)
  })

  it('replaces an effect of the same name, and cancels its runs', async () => {
    const server = fakeServer()
    const before = createTask('load', { run: server.run })
    const say = (type) => createEffect('say', ({ on }) => on(added).pipe(map(() => ({ type }))))
    const { store, types } = watchedStore({ effects: [before, say('old')] })
    const outcome = store.run(before)

    store.add({ effects: [createTask('load', { run: () => 'new' }), say('new')] })
    store.dispatch(added())
    expect(await outcome).toEqual({ status: 'cancelled' })
    expect(server.calls[0].signal.aborted).toBe(true)
    expect(types()).toEqual(['load', 'load/pending', 'load/cancelled', 'counter/added', 'new'])
    expect(await store.run(before)).toEqual({ status: 'fulfilled', value: 'new' })
  })

  it('refuses slices for a store that runs a reducer', () => {
    const store = createStore({ reducer: () => 0 })
    expect(() => store.add({ slices: [counter] })).toThrow(/slice "counter" to a store that runs a `reducer`/)
  })
})

describe('settled', () => {
  it('follows chains of tasks, through effects and through await', async () => {
    const done = []
    const step = createTask('step', {
      run: (n) => new Promise((resolve) => setTimeout(() => resolve(done.push(n)))),
    })
    const next = createEffect('next', ({ on }) =>
      on(step.fulfilled).pipe(map(({ meta }) => (meta.arg === 1 ? step(2) : added()))),
    )
    const { store } = watchedStore({ effects: [step, next] })
    void (async () => {
      await store.run(step, 1)
      await store.run(step, 3)
      await store.run(step, 4)
    })()
    await store.settled()
    expect(done).toEqual([1, 2, 3, 4])
  })

  it('names what is still pending when it times out, and ignores background tasks', async () => {
    vi.useFakeTimers()
    const { run, calls } = fakeServer()
    const save = createTask('save', { concurrency: 'concat', run })
    const poll = createTask('poll', { background: true, run })
    const { store } = watchedStore({ effects: [save, poll] })
    store.dispatch(poll())
    await store.settled()

    store.dispatch(save())
    store.dispatch(save())
    const late = expect(store.settled({ timeout: 50 })).rejects.toThrow(
      /in 50 ms. Still pending: "save" \(2\)\./,
    )
    await vi.advanceTimersByTimeAsync(50)
    await late

    const settled = store.settled({ timeout: 50 })
    calls[1].answer()
    await microtasks()
    calls[2].answer()
    await settled
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('dispose', () => {
  it('aborts all work, settles every run, and leaves no timer or listener', async () => {
    vi.useFakeTimers()
    const server = fakeServer()
    const save = createTask('save', { concurrency: 'concat', timeout: 5000, run: server.run })
    const flaky = createTask('flaky', { retry: 3, run: () => fail('again') })
    const clock = createEffect('clock', () => timer(0, 10).pipe(map(() => added())))
    const messy = createEffect('messy', ({ on }) => on('never').pipe(finalize(() => fail('teardown'))))
    const hooks = { dispose: vi.fn(), onAction: vi.fn() }
    const { store, errors, types } = watchedStore({
      effects: [messy, save, flaky, clock],
      plugins: [{ name: 'plugin', connect: () => hooks }],
    })
    const complete = vi.fn()
    for (const stream of [store.state$, store.action$, store.select(counter.selectSlice)])
      stream.subscribe({ complete })
    const runs = [store.run(save), store.run(save), store.run(flaky)]
    const settled = store.settled({ timeout: 1000 })

    store.dispose()
    store.dispose()
    expect(await Promise.all([...runs, store.run(save)])).toEqual(Array(4).fill({ status: 'cancelled' }))
    await settled
    expect(server.calls.map(({ signal }) => signal.aborted)).toEqual([true])
    expect(types().slice(-3)).toEqual(['save/cancelled', 'save/cancelled', 'flaky/cancelled'])
    expect(errors).toMatchObject([{ source: 'effect', name: 'messy' }])
    expect([vi.getTimerCount(), complete.mock.calls.length, hooks.dispose.mock.calls.length]).toEqual([
      0, 3, 1,
    ])

    hooks.onAction.mockClear()
    store.dispatch(added())
    expect(hooks.onAction).not.toHaveBeenCalled()
  })

  it('works from inside a task’s own run', async () => {
    let seen
    const task = createTask('task', {
      run: (_, { signal }) => {
        seen = signal
        store.dispose()
        return new Promise(() => {})
      },
    })
    const { store } = watchedStore({ effects: [task] })
    expect(await store.run(task)).toEqual({ status: 'cancelled' })
    expect(seen.aborted).toBe(true)
  })
})

it('shares nothing between two stores of the same slices and tasks', async () => {
  const login = createTask('login', {
    concurrency: 'exhaust',
    run: async (_, { dependencies }) => dependencies.user,
  })
  const [one, two] = ['ann', 'bo'].map((user) => watchedStore({ effects: [login], dependencies: { user } }))
  const runs = [one.store.run(login), two.store.run(login)]
  one.store.dispatch(added())
  one.store.dispose()
  expect(await Promise.all(runs)).toEqual([{ status: 'cancelled' }, { status: 'fulfilled', value: 'bo' }])
  expect([one.count(), two.count()]).toEqual([1, 0])
})
