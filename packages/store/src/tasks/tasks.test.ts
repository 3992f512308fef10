import { EMPTY, map, of, Subject, throwError } from '@millrace/observable'
import * as rx from 'rxjs'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { added, counter, fail, fakeServer, microtasks, watchedStore } from '../../test/fixtures.ts'
import { createEffect, createSlice, createTask } from '../index.ts'

afterEach(() => vi.useRealTimers())

function runOnce(options, storeOptions) {
  const task = createTask('task', options)
  const watched = watchedStore({ effects: [task], ...storeOptions })
  return { ...watched, task, outcome: watched.store.run(task, 'arg') }
}

describe('a run', () => {
  it.each([
    ['a value', () => 1, 1],
    ['an array', () => [1, 2], [1, 2]],
    ['a string', () => 'text', 'text'],
    ['nothing', () => {}, undefined],
    ['an object that can subscribe', () => ({ subscribe: fail }), { subscribe: fail }],
    ['a promise', async () => 1, 1],
    ['an observable', () => of(1, 2), 2],
    ['an RxJS observable', () => rx.of(1, 2), 2],
    ['an empty observable', () => EMPTY, undefined],
  ])('may return %s', async (_, run, value) => {
    expect(await runOnce({ run }).outcome).toEqual({ status: 'fulfilled', value })
  })

  it('dispatches plain actions that share a request id', async () => {
    const error = Object.assign(new RangeError('too big'), { status: 413, request: { password: 'x' } })
    const { outcome, transitions } = runOnce({ run: () => throwError(() => error) })
    expect((await outcome).error).toBe(error)
    const meta = { requestId: transitions[0].action.meta.requestId, arg: 'arg' }
    expect(transitions.map(({ action }) => action)).toStrictEqual([
      { type: 'task', payload: 'arg', meta: { requestId: expect.any(String) } },
      { type: 'task/pending', meta },
      { type: 'task/rejected', error: { name: 'RangeError', message: 'too big', status: 413 }, meta },
    ])
  })

  it('gives each dispatch of one action its own request id', () => {
    const { store, transitions } = runOnce({ run: () => 1 })
    store.dispatch(transitions[0].action)
    expect(transitions[3].action.meta.requestId).not.toBe(transitions[0].action.meta.requestId)
  })

  it.each(['text', undefined, { message: 'text', code: 7 }, Object.create(null)])(
    'has an Error for a thrown %o',
    async (thrown) => {
      const { error } = await runOnce({ run: () => Promise.reject(thrown) }).outcome
      expect(error).toBeInstanceOf(Error)
      expect(error.cause).toBe(thrown)
    },
  )

  it('can dispatch and read the state, until it is aborted', () => {
    let context
    const { store, count } = runOnce({
      cancelOn: ['stop'],
      run: (_, given) => new Promise(() => (context = given)),
    })
    context.dispatch(added(2))
    expect(context.getState().counter.count).toBe(2)
    store.dispatch({ type: 'stop' })
    context.dispatch(added(2))
    expect([count(), context.signal.aborted]).toEqual([2, true])
  })

  it('is unsubscribed from when it is cancelled', () => {
    const stream = new Subject()
    const { store } = runOnce({ cancelOn: ['stop'], run: () => stream })
    expect(stream.observed).toBe(true)
    store.dispatch({ type: 'stop' })
    expect(stream.observed).toBe(false)
  })

  it('has an answer ignored that came in just before a queued log-out was dispatched', async () => {
    const logout = createEffect('logout', ({ on }) =>
      on('task/pending').pipe(map(() => ({ type: 'logout' }))),
    )
    const task = createTask('task', { cancelOn: ['logout'], run: () => 'private' })
    const { store, types } = watchedStore({ effects: [task, logout] })
    expect(await store.run(task)).toEqual({ status: 'cancelled' })
    expect(types()).toEqual(['task', 'task/pending', 'logout', 'task/cancelled'])
  })
})

describe('retry and timeout', () => {
  it('backs off from one second, within one request', async () => {
    vi.useFakeTimers({ now: 0 })
    const times = []
    const { outcome, types } = runOnce({ retry: 3, run: () => fail(`try ${times.push(Date.now())}`) })
    await vi.runAllTimersAsync()
    expect(times).toEqual([0, 1000, 3000, 7000])
    expect((await outcome).error.message).toBe('try 4')
    expect(types()).toEqual(['task', 'task/pending', 'task/rejected'])
  })

  it('takes its own delay, and retries only what `when` allows', async () => {
    vi.useFakeTimers({ now: 0 })
    const messages = ['busy', 'busy', 'forbidden', 'busy']
    const { outcome } = runOnce({
      retry: { count: 9, delay: (retry) => retry * 10, when: (error) => error.message === 'busy' },
      run: () => fail(messages.shift()),
    })
    await vi.runAllTimersAsync()
    expect([(await outcome).error.message, Date.now()]).toEqual(['forbidden', 30])
  })

  it('aborts a try that takes too long, and gives the next a new signal', async () => {
    vi.useFakeTimers()
    const server = fakeServer()
    const { outcome } = runOnce({ timeout: 100, retry: { count: 1, delay: 0 }, run: server.run })
    await vi.advanceTimersByTimeAsync(150)
    expect(server.calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
    await vi.runAllTimersAsync()
    expect((await outcome).error).toMatchObject({
      name: 'TimeoutError',
      message: 'Task "task" took over 100 ms.',
    })
  })

  it('limits the whole of a try, though its observable emits', async () => {
    vi.useFakeTimers()
    const { outcome } = runOnce({ timeout: 100, run: () => rx.interval(10) })
    await vi.advanceTimersByTimeAsync(100)
    expect((await outcome).status).toBe('rejected')
  })
})

describe('store.run always settles', () => {
  const through = (link) => runOnce({ run: () => 1 }, { middleware: [() => link] }).outcome

  it.each([
    ['copies the request', (next) => (action) => next(JSON.parse(JSON.stringify(action)))],
    ['strips its meta', (next) => (action) => next({ type: action.type, payload: action.payload })],
    [
      'awaits something and replaces its meta',
      (next) => (action) => microtasks().then(() => next({ ...action, meta: {} })),
    ],
    ['awaits something first', (next) => (action) => microtasks().then(() => next(action))],
  ])('when a middleware %s', async (_, link) => {
    expect(await through(link)).toEqual({ status: 'fulfilled', value: 1 })
  })

  it('when a middleware dispatches it anew', async () => {
    const again = (api) => (next) => (action) =>
      action.type !== 'task' || action.meta.seen
        ? next(action)
        : api.dispatch({ ...action, meta: { seen: true } })
    expect((await runOnce({ run: () => 1 }, { middleware: [again] }).outcome).status).toBe('fulfilled')
  })

  it.each([
    [
      'replaces the task',
      (store) => store.add({ effects: [createTask('task', { run: () => 2 })] }),
      'fulfilled',
    ],
    ['disposes of the store', (store) => store.dispose(), 'cancelled'],
  ])('as its actions do, when a subscriber %s on seeing the request', async (_, interfere, status) => {
    const task = createTask('task', { run: () => 1 })
    const { store, types } = watchedStore({ effects: [task] })
    const leave = store.subscribe(() => [leave(), interfere(store)])
    expect([(await store.run(task)).status, types().at(-1)]).toEqual([status, `task/${status}`])
  })

  it('when a middleware swallows it or throws', async () => {
    expect(await through(() => () => {})).toEqual({ status: 'dropped' })
    expect(await through(() => async () => {})).toEqual({ status: 'dropped' })
    expect(await through(() => () => fail('no'))).toEqual({ status: 'rejected', error: new Error('no') })
  })

  it('when the store is disposed of while a middleware holds it', async () => {
    const { store, outcome } = runOnce(
      { run: () => 1 },
      { middleware: [() => () => () => new Promise(() => {})] },
    )
    store.dispose()
    expect(await outcome).toEqual({ status: 'cancelled' })
  })

  it.each([
    ['task', 'rejected', 0],
    ['task/pending', 'fulfilled', 1],
    ['task/fulfilled', 'rejected', 1],
  ])('when a reducer throws on %s', async (type, status, reports) => {
    const touchy = createSlice({
      name: 'touchy',
      initialState: 0,
      reducers: {},
      extraReducers: (builder) => builder.addCase(type, () => fail('no')),
    })
    const { outcome, errors } = runOnce({ run: () => 1 }, { slices: [counter, touchy] })
    expect([(await outcome).status, errors.length]).toEqual([status, reports])
  })
})

it.each([
  [{}, /"task" has a bad `run`/],
  [{ run() {}, concurrency: 'queue' }, /one of merge, concat, switch, exhaust, latest/],
  [{ run() {}, limit: 0 }, /`limit`/],
  [{ run() {}, retry: {} }, /`retry`/],
  [{ run() {}, timeout: -1 }, /`timeout`/],
  [{ run() {}, secret: 'password' }, /`secret`. It must be an array/],
  [{ run() {}, cancelOn: [undefined] }, /"task" got undefined/],
])('createTask refuses bad options: %#', (options, message) => {
  expect(() => createTask('task', options)).toThrow(message)
})
