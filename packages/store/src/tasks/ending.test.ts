import { of, tap } from '@millrace/observable'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { fail, fakeServer, microtasks, warnings, watchedStore } from '../../test/fixtures.ts'
import { createEffect, createSlice, createStore, createTask, optimistic, resetStore } from '../index.ts'

afterEach(() => vi.useRealTimers())

describe('rejectWithValue', () => {
  const fields = { name: 'is taken' }

  it.each([
    ['returned', (_, { rejectWithValue }) => rejectWithValue(fields)],
    ['resolved', async (_, { rejectWithValue }) => rejectWithValue(fields)],
    ['emitted', (_, { rejectWithValue }) => of(rejectWithValue(fields))],
    ['thrown', async (_, { rejectWithValue }) => Promise.reject(rejectWithValue(fields))],
  ])('gives the reducer and the caller a value that is %s, with no retry', async (_, work) => {
    const run = vi.fn(work)
    const save = createTask('save', { retry: { count: 3, delay: 0 }, run })
    const { store, transitions } = watchedStore({ effects: [save] })
    expect(await store.run(save)).toEqual({ status: 'rejected', error: expect.any(Error), payload: fields })
    expect(transitions.at(-1).action).toMatchObject({
      type: 'save/rejected',
      payload: fields,
      error: { message: 'Rejected' },
    })
    expect(run).toHaveBeenCalledOnce()
  })
})

function setUp(options, storeOptions) {
  const server = fakeServer()
  const task = createTask('task', { run: server.run, ...options })
  const watched = watchedStore({ effects: [task], ...storeOptions })
  const endings = () =>
    watched.transitions.flatMap(({ action }) =>
      /(fulfilled|rejected|cancelled|dropped)$/.test(action.type)
        ? `${action.meta.arg} ${action.type.slice(5)}`
        : [],
    )
  const runWithSignal = (payload) => {
    const controller = new AbortController()
    return {
      abort: () => controller.abort(),
      outcome: watched.store.run(task, payload, { signal: controller.signal }),
    }
  }
  return { ...watched, server, task, endings, runWithSignal }
}

describe('concurrency: join', () => {
  it('gives ten callers one run, with the actions of exhaust, and runs again afterwards', async () => {
    const { store, task, server, endings } = setUp({ concurrency: 'join' })
    const outcomes = Array.from({ length: 10 }, (_, n) => store.run(task, n))
    server.calls[0].answer('token')
    expect(await Promise.all(outcomes)).toEqual(Array(10).fill({ status: 'fulfilled', value: 'token' }))
    expect(endings()).toEqual([...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `${n} dropped`), '0 fulfilled'])
    store.run(task, 10)
    expect(server.payloads()).toEqual([0, 10])
  })

  it('shares a failure and a cancellation, within each key', async () => {
    const { store, task, server } = setUp({ concurrency: 'join', key: (key) => key })
    const outcomes = [...'abab'].map((key) => store.run(task, key))
    server.calls[0].fail(new Error('no'))
    store.dispatch(task.cancel('b'))
    expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual([
      'rejected',
      'cancelled',
      'rejected',
      'cancelled',
    ])
  })

  it('runs on until the last caller has aborted', async () => {
    const { server, runWithSignal } = setUp({ concurrency: 'join' })
    const [first, second] = [runWithSignal(1), runWithSignal(2)]
    first.abort()
    expect([await first.outcome, server.calls[0].signal.aborted]).toEqual([{ status: 'cancelled' }, false])
    second.abort()
    expect([await second.outcome, server.calls[0].signal.aborted]).toEqual([{ status: 'cancelled' }, true])
  })

  it('runs on for a request that was dispatched, when a caller who joined it aborts', () => {
    const { store, task, server, runWithSignal } = setUp({ concurrency: 'join' })
    store.dispatch(task(1))
    runWithSignal(2).abort()
    expect(server.calls[0].signal.aborted).toBe(false)
  })
})

describe('cancelling', () => {
  it('ends the running and waiting requests of one key, or of all', async () => {
    const { store, task, server, endings } = setUp({ concurrency: 'concat', key: (name) => name[0] })
    for (const name of ['a1', 'a2', 'b1', 'b2']) store.dispatch(task(name))
    store.dispatch(task.cancel('a'))
    expect([endings(), server.calls.map(({ signal }) => signal.aborted)]).toEqual([
      ['a1 cancelled', 'a2 cancelled'],
      [true, false],
    ])
    store.dispatch(task('a3'))
    store.dispatch(task.cancel())
    await store.settled()
    expect([endings().length, server.payloads()]).toEqual([5, ['a1', 'b1', 'a3']])
  })

  it('lets a request that follows at once run under exhaust', () => {
    const { store, task, server } = setUp({ concurrency: 'exhaust', key: () => 'k' })
    store.dispatch(task(1))
    store.action$.subscribe((action) => task.cancel.match(action) && store.dispatch(task(2)))
    store.dispatch(task.cancel('k'))
    expect(server.payloads()).toEqual([1, 2])
  })

  it('ends only the request of a signal, whether it runs or waits', async () => {
    const { server, endings, runWithSignal } = setUp({ concurrency: 'concat' })
    const [first, second, third] = [1, 2, 3].map(runWithSignal)
    second.abort()
    first.abort()
    server.calls[1].answer('done')
    expect((await third.outcome).value).toBe('done')
    third.abort()
    expect([server.payloads(), endings()]).toEqual([
      [1, 3],
      ['2 cancelled', '1 cancelled', '3 fulfilled'],
    ])
    expect([await first.outcome, await second.outcome]).toEqual(Array(2).fill({ status: 'cancelled' }))
  })

  it('sends nothing for a signal that has aborted, and leaves no listener on one that has not', async () => {
    const { store, task, server, types } = setUp()
    expect([await store.run(task, 1, { signal: AbortSignal.abort() }), types()]).toEqual([
      { status: 'cancelled' },
      [],
    ])
    const { signal } = new AbortController()
    const removed = vi.spyOn(signal, 'removeEventListener')
    const outcome = store.run(task, 1, { signal })
    server.calls[0].answer()
    await outcome
    expect(removed).toHaveBeenCalledOnce()
  })

  it('does not run a request whose signal aborts while a middleware holds it', async () => {
    const holding = () => (next) => async (action) => next(await action)
    const { store, server, endings, runWithSignal } = setUp({}, { middleware: [holding] })
    const { abort, outcome } = runWithSignal(1)
    abort()
    expect(await outcome).toEqual({ status: 'cancelled' })
    await store.settled()
    await microtasks()
    expect([server.calls, endings()]).toEqual([[], ['1 cancelled']])
  })

  it('lets a task list its own type in cancelOn', () => {
    const { store, task, endings } = setUp({ cancelOn: ['task'] })
    for (const n of [1, 2]) store.dispatch(task(n))
    expect(endings()).toEqual(['1 cancelled'])
  })
})

describe('an optimistic change goes', () => {
  const server = fakeServer()
  const like = createTask('like', { run: server.run })
  const likes = optimistic(
    createSlice({ name: 'likes', initialState: { count: 0 }, reducers: {} }),
    (builder) => builder.addCase(like, (state) => void state.count++),
  )
  const open = (options) => createStore({ slices: [likes], effects: [like], onError() {}, ...options })
  const expectGone = (store) => expect(store.getState().likes).toEqual({ count: 0 })
  const impostor = createEffect('like', () => of())

  it.each([
    ['a newer version of the task', createTask('like', { run: () => {} })],
    ['an effect of its name', impostor],
  ])('when an effect that gets the request first replaces the task with %s', (_, replacement) => {
    const swap = createEffect(
      'swap',
      ({ on }) => on('like').pipe(tap(() => store.add({ effects: [replacement] }))),
      { dispatch: false },
    )
    const store = open({ effects: [swap, like] })
    store.dispatch(like())
    expectGone(store)
  })

  it.each([
    ['the store is disposed of', (store) => store.dispose()],
    ['the task is replaced', (store) => store.add({ effects: [impostor] })],
  ])('when %s while a middleware holds the request', async (_, act) => {
    const store = open({ middleware: [() => (next) => async (action) => next(await action)] })
    store.dispatch(like())
    act(store)
    await microtasks()
    expectGone(store)
  })

  it('when another slice throws on every last action', async () => {
    const strict = {
      name: 'strict',
      reducer: (_, { type }) => (/fulfilled|rejected/.test(type) ? fail('no') : 0),
    }
    const store = open({ slices: [likes, strict] })
    const outcome = store.run(like)
    server.calls.at(-1).answer()
    expect((await outcome).status).toBe('rejected')
    expectGone(store)
  })

  it('a second after a middleware has swallowed the last action, or when the store is disposed of', async () => {
    vi.useFakeTimers()
    const store = open({
      middleware: [() => (next) => (action) => like.rejected.match(action) || next(action)],
    })
    for (const wait of [() => vi.advanceTimersByTime(1000), store.dispose]) {
      store.dispatch(like())
      server.calls.at(-1).fail(new Error('no'))
      await microtasks()
      expect(store.getState().likes.count).toBe(1)
      wait()
      expectGone(store)
    }
    expect(vi.getTimerCount()).toBe(0)
  })

  it('with the last action alone when a middleware only delays that', async () => {
    vi.useFakeTimers()
    const types = []
    const store = open({ middleware: [() => (next) => (action) => void setTimeout(next, 20, action)] })
    store.action$.subscribe(({ type }) => types.push(type))
    store.dispatch(like())
    await vi.advanceTimersByTimeAsync(20)
    server.calls.at(-1).answer()
    await vi.advanceTimersByTimeAsync(5000)
    expect(types).toEqual(['like', 'like/pending', 'like/fulfilled'])
  })

  it('when its state is preloaded into another store', () => {
    const first = open()
    first.dispatch(like())
    const preloadedState = JSON.parse(JSON.stringify(first.getState()))
    expectGone(open({ preloadedState }))
    expectGone(open({ preloadedState, slices: [] }).add({ slices: [likes] }))
  })
})

it.each(['join', 'exhaust'])(
  'runs a request under %s that follows an abort in a listener',
  async (concurrency) => {
    const server = fakeServer()
    const load = createTask('load', { concurrency, run: server.run })
    const controller = new AbortController()
    let second
    const again = createEffect(
      'again',
      ({ on }) =>
        on('go').pipe(
          tap(() => {
            second = store.run(load)
            controller.abort()
          }),
        ),
      { dispatch: false },
    )
    const { store } = watchedStore({ effects: [load, again] })
    const first = store.run(load, undefined, { signal: controller.signal })
    store.dispatch({ type: 'go' })
    server.calls[1]?.answer('fresh')
    expect([await first, await second]).toEqual([
      { status: 'cancelled' },
      { status: 'fulfilled', value: 'fresh' },
    ])
  },
)

it('warns of a key to cancel that is of another type than its keys', () => {
  const said = warnings()
  const save = createTask('save', { run: fakeServer().run, key: (card) => card.id })
  const { store } = watchedStore({ effects: [save] })
  for (const action of [save({ id: 7 }), save.cancel(8), save.cancel({ id: 7 })]) store.dispatch(action)
  expect(said).toEqual([expect.stringMatching(/"save" cancelled nothing.*type object.*type number/)])
})

it('warns of a misspelt name in `keep`, and not of a lazy slice’s', () => {
  const said = warnings()
  watchedStore().store.dispatch(resetStore({ keep: ['conuter', 'reports'] }))
  expect(said).toEqual([expect.stringMatching(/keep "conuter".*"counter" was reset/)])
})
