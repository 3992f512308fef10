import { filter, map, of, switchMap } from '@millrace/observable'
import { createAction, createEffect, createStore } from '@millrace/store'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { httpError, manualRun, oneQuery, open, tick, useClock } from '../test/app.ts'
import { createQuery, queryCache, skipToken } from './index.ts'

describe('an entry', () => {
  it('shares one request and one status among observers and callers', async () => {
    const { run, query, store } = oneQuery()
    expect(store.read(query, 1)).toMatchObject({ status: 'idle', data: undefined, isFetching: false })
    const [first, second] = [store.watch(query, 1), store.watch(query, 1)]
    const outcome = store.run(query, 1)
    await run.answer('one')

    expect(run.calls).toHaveLength(1)
    expect(await outcome).toEqual({ status: 'fulfilled', value: 'one' })
    expect(first.seen.map(({ status, isFetching }) => `${status} ${isFetching}`)).toEqual([
      'pending true',
      'fulfilled false',
    ])
    expect(second.now()).toBe(first.now())
  })

  it('compares arguments by value, and keeps a copy of each', async () => {
    const { run, query, store } = oneQuery()
    const filters = { tags: ['a'], page: 1, since: new Date(5), unset: undefined }
    expect(query.select(filters)).toBe(query.select({ since: new Date(5), page: 1, tags: ['a'] }))
    const distinct = [undefined, null, 1, '1', [1], { a: 1 }, Number.NaN, Infinity, 1n, '', [], {}, true]
    expect(new Set(distinct.map((arg) => query.select(arg))).size).toBe(distinct.length)

    store.watch(query, filters)
    filters.tags.push('b')
    await run.answer('x')
    store.dispatch(query.invalidate())
    await tick()
    expect(run.args().map(({ tags }) => tags)).toEqual([['a'], ['a']])
  })

  it('fetches a preloaded entry with the app’s own argument, not with its JSON', async () => {
    const [server, arg] = [oneQuery(), { since: new Date(5) }]
    server.store.dispatch(server.query.setData(arg, 'x'))
    const { run, query, store } = oneQuery(
      {},
      { preloadedState: JSON.parse(JSON.stringify(server.store.getState())) },
    )
    store.watch(query, arg)
    store.dispatch(query.invalidate())
    await tick()
    expect(run.args()).toEqual([arg])
  })

  it('shows stale data while it refreshes, and fetches nothing while the data is fresh', async () => {
    const clock = useClock()
    const { run, query, store } = oneQuery({ staleTime: 1000 })
    store.watch(query, 1)
    await run.answer('old')
    await clock.advance(999)
    store.watch(query, 1)
    expect(await store.run(query, 1)).toEqual({ status: 'fulfilled', value: 'old' })
    expect(run.calls).toHaveLength(1)

    await clock.advance(1)
    const late = store.watch(query, 1)
    expect(late.now()).toMatchObject({ status: 'fulfilled', data: 'old', isFetching: true })
    await run.answer('new')
    expect(late.now()).toMatchObject({ data: 'new', isFetching: false })
  })

  it('is stale at once, and is removed 5 minutes after its last observer, by default', async () => {
    const clock = useClock()
    const { run, query, store } = oneQuery()
    const watchers = [store.watch(query, 1)]
    await run.answer('a')
    watchers.push(store.watch(query, 1))
    await run.answer('b')
    await clock.advance(3_600_000)
    for (const { leave } of watchers) leave()
    await clock.advance(299_999)
    expect([run.calls.length, store.read(query, 1).data]).toEqual([2, 'b'])
    await clock.advance(1)
    expect(store.read(query, 1).status).toBe('idle')
  })

  it('lives on if it is observed again, and expires on time however often it is invalidated', async () => {
    const clock = useClock()
    const { query, store } = oneQuery({ gcTime: 100, staleTime: Infinity })
    for (const id of [1, 2, 3]) store.dispatch(query.setData(id, 'x'))
    await clock.advance(50)
    store.watch(query, 1)
    store.dispatch(query.invalidate(2))
    await clock.advance(50)
    expect([1, 2, 3].map((id) => store.read(query, id).data)).toEqual(['x', undefined, undefined])
    expect(store.types.filter((type) => type === 'queries/expired')).toHaveLength(1)
  })

  it('keeps the identity of the parts of a result that have not changed', async () => {
    const { run, query, store } = oneQuery()
    const answer = (name) => ({ user: { name }, tags: [{ id: 1 }] })
    const view = store.watch(query)
    await run.answer(answer('Ada'))
    const first = view.now().data
    store.dispatch(query())
    await run.answer(answer('Ada'))
    expect(view.now().data).toBe(first)
    store.dispatch(query())
    await run.answer(answer('Bob'))
    expect([view.now().data.user.name, view.now().data.tags === first.tags]).toEqual(['Bob', true])
  })

  it('wakes only its own observers', async () => {
    const { query, store } = oneQuery({ staleTime: Infinity })
    for (let id = 0; id < 200; id++) store.dispatch(query.setData(id, 'x'))
    const views = Array.from({ length: 200 }, (_, id) => store.watch(query, id))
    store.dispatch(query.setData(7, 'y'))
    expect(views.flatMap(({ seen }, id) => (seen.length > 1 ? id : []))).toEqual([7])
  })

  it('can be set by hand, with a plain action', async () => {
    const { query, store } = oneQuery()
    const actions = []
    store.action$.subscribe((action) => actions.push(action))
    store.dispatch(query.setData(1, (old) => old && { count: 5 }))
    expect(store.read(query, 1).status).toBe('idle')
    store.dispatch(query.setData(1, { count: 1 }))
    store.dispatch(query.setData(1, (old) => ({ count: old.count + 1 })))
    expect(store.read(query, 1)).toMatchObject({ status: 'fulfilled', data: { count: 2 } })
    expect(structuredClone(actions).at(-1).payload).toEqual({ count: 2 })
  })

  it('takes an observable, a plain value and undefined from run', async () => {
    const query = createQuery('item', { run: (kind) => ({ stream: of(1, 2), value: 3 })[kind] })
    const store = open([query])
    const outcomes = await Promise.all(['stream', 'value', 'none'].map((kind) => store.run(query, kind)))
    expect(outcomes.map(({ value }) => value)).toEqual([2, 3, undefined])
    expect(store.read(query, 'none').status).toBe('fulfilled')
  })
})

describe('retries', () => {
  it.each([
    [500, 4],
    [undefined, 4],
    [408, 4],
    [429, 4],
    [400, 1],
    ['404', 1],
    [499, 1],
  ])('tries an error of status %s %i times', async (status, tries) => {
    const clock = useClock()
    const run = vi.fn(() => Promise.reject(httpError(status)))
    const query = createQuery('item', { run })
    const view = open([query]).watch(query)
    await clock.advance(60_000)
    expect(run).toHaveBeenCalledTimes(tries)
    expect(view.seen.map((result) => result.status)).toEqual(['pending', 'rejected'])
    expect(view.now().error.message).toBe(`HTTP ${status}`)
  })

  it('gives the value of rejectWithValue, and the real error to a caller', async () => {
    const query = createQuery('item', {
      run: (_, { rejectWithValue }) => rejectWithValue({ reason: 'gone' }),
    })
    const store = open([query])
    expect(await store.run(query)).toMatchObject({ error: expect.any(Error), payload: { reason: 'gone' } })
    expect(store.read(query).error.payload).toEqual({ reason: 'gone' })
  })

  it('is pending again while an entry that failed is fetched for a new observer', async () => {
    const { run, query, store } = oneQuery({ retry: 0, staleTime: Infinity })
    store.watch(query)
    await run.fail(httpError(500))
    expect(store.watch(query).now()).toMatchObject({ status: 'pending', error: undefined })
  })
})

describe('cancelling', () => {
  it('aborts when the last observer leaves, but not when one comes back in the same tick', async () => {
    const { run, query, store } = oneQuery()
    const [first, second] = [store.watch(query), store.watch(query)]
    first.leave()
    await tick()
    second.leave()
    const third = store.watch(query)
    await tick()
    expect(run.calls.map(({ signal }) => signal.aborted)).toEqual([false])
    third.leave()
    await tick()
    expect([run.calls[0].signal.aborted, store.read(query).status]).toEqual([true, 'idle'])
  })

  it.each(['run', 'dispatch'])('finishes a prefetch by %s after a passing observer has left', async (how) => {
    const { run, query, store } = oneQuery()
    void (how === 'run' ? store.run(query, 1) : store.dispatch(query(1)))
    store.watch(query, 1).leave()
    await tick()
    await run.answer('kept')
    expect([run.calls.length, store.read(query, 1).data]).toEqual([1, 'kept'])
  })

  it('loads for an observer whose shared request another caller has aborted', async () => {
    const { run, query, store } = oneQuery()
    const controller = new AbortController()
    const outcome = store.run(query, 1, { signal: controller.signal })
    const view = store.watch(query, 1)
    controller.abort()
    expect(await outcome).toEqual({ status: 'cancelled' })
    await tick()
    await run.answer('x')
    expect(view.now().data).toBe('x')
  })

  it('cancels by argument, and does not start again by itself', async () => {
    const { run, query, store } = oneQuery()
    for (const id of [1, 2]) store.watch(query, { id })
    store.dispatch(query.cancel({ id: 1 }))
    await tick()
    expect(run.calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
  })

  it('leaves no timer when the store is disposed of', async () => {
    const clock = useClock()
    const { run, query, store } = oneQuery({ refetchInterval: 100 })
    store.dispatch(query.setData(2, 'unused'))
    const view = store.watch(query, 1)
    await run.answer('x')
    store.watch(query, 3)
    expect(clock.timers).toBe(2)
    store.dispose()
    view.leave()
    store.watch(query, 4)
    await tick()
    expect([clock.timers, run.calls.length, store.read(query, 3).isFetching]).toEqual([0, 2, false])
  })

  it('does not keep Node running for an entry that waits to expire', async () => {
    const { query, store } = oneQuery()
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
    await tick()
    const before = timers()
    store.dispatch(query.setData(1, 'x'))
    await tick()
    expect(timers()).toBeLessThanOrEqual(before)
  })
})

describe('invalidation', () => {
  it('fetches observed entries, and marks the others for their next use', async () => {
    const changed = createAction('changed')
    const { run, query, store } = oneQuery({ staleTime: Infinity, invalidateOn: [changed] })
    for (const id of [1, 2]) store.dispatch(query.setData(id, 'x'))
    store.watch(query, 1)
    store.dispatch(changed())
    await tick()
    expect(run.args()).toEqual([1])
    store.watch(query, 2)
    expect(run.args()).toEqual([1, 2])
  })

  it('asks a test about each entry, but not for the query’s own actions', async () => {
    const tested = new Set()
    const test = (action, id) => tested.add(action.type) && action.payload === id
    const { run, query, store } = oneQuery({ staleTime: Infinity, invalidateOn: [test] })
    for (const id of [1, 2]) store.dispatch(query.setData(id, 'x')) && store.watch(query, id)
    store.dispatch({ type: 'item/saved', payload: 2 })
    await tick()
    await run.answer(2)
    expect([run.args(), [...tested]]).toEqual([[2], ['item/saved']])
  })

  it('is waited for by settled', async () => {
    let version = 0
    const query = createQuery('item', { run: () => tick().then(() => ++version) })
    const store = open([query])
    const view = store.watch(query)
    await store.settled()
    store.dispatch(query.invalidate())
    await store.settled()
    expect(view.now().data).toBe(2)
  })
})

describe('with the rest of the store', () => {
  it('waits for another query with skipToken', async () => {
    const [getPost, getUser] = [manualRun(), manualRun()]
    const [post, user] = [createQuery('post', { run: getPost }), createQuery('user', { run: getUser })]
    const store = open([post, user])
    const statuses = []
    post
      .observe(store, 1)
      .pipe(switchMap(({ data }) => user.observe(store, data?.author ?? skipToken)))
      .subscribe(({ status }) => statuses.push(status))
    await getPost.answer({ author: 'ada' })
    await getUser.answer('Ada')
    expect([getUser.args(), statuses[0], statuses.at(-1)]).toEqual([['ada'], 'idle', 'fulfilled'])
  })

  it('is prefetched by an effect', async () => {
    const run = manualRun()
    const query = createQuery('item', { run })
    const next = createEffect('next', ({ on }) =>
      on(query.fulfilled).pipe(
        filter(({ meta }) => meta.arg < 2),
        map(({ meta }) => query(meta.arg + 1)),
      ),
    )
    const store = open([query, next])
    store.watch(query, 1)
    await run.answer('a')
    await run.answer('b')
    expect(store.read(query, 2).data).toBe('b')
  })

  it('keeps its observers through a hot reload', async () => {
    const { query, store } = oneQuery()
    const view = store.watch(query, 1)
    store.add({ effects: [createQuery('item', { run: async () => 'reloaded' })] })
    await tick()
    expect(view.now()).toMatchObject({ data: 'reloaded', isFetching: false })
  })

  it('shares nothing between two stores', async () => {
    const query = createQuery('me', { run: (_, { dependencies }) => dependencies.user, staleTime: Infinity })
    const views = ['Ada', 'Bob'].map((user) => open([query], { dependencies: { user } }).watch(query))
    await tick()
    expect(views.map((view) => view.now().data)).toEqual(['Ada', 'Bob'])
  })

  it('does not stay in flight when a middleware swallows the answer', async () => {
    const clock = useClock()
    const swallow = () => (next) => (action) => (action.payload === 'lost' ? undefined : next(action))
    const { run, query, store } = oneQuery({}, { middleware: [swallow] })
    const view = store.watch(query)
    await run.answer('lost')
    await clock.advance(1000)
    expect(view.now().isFetching).toBe(false)
    store.dispatch(query.invalidate())
    await tick()
    await run.answer('found')
    expect(view.now().data).toBe('found')
  })
})

describe('a mistake', () => {
  const run = () => 1
  const cyclic = {}
  cyclic.self = cyclic

  it.each([[new Map()], [{ onDone() {} }], [Symbol('x')], [cyclic]])(
    'in an argument is named: %o',
    async (arg) => {
      const { query, store } = oneQuery()
      expect(() => query.select(arg)).toThrow('cannot be compared by value')
      expect((await store.run(query, arg)).error.message).toContain('Query "item"')
    },
  )

  it.each([
    [{}, '`run`'],
    [{ run, staleTime: -1 }, '`staleTime`'],
    [{ run, gcTime: 2 ** 31 }, '`gcTime`'],
    [{ run, refetchInterval: '5s' }, '`refetchInterval`'],
    [{ run, retry: true }, '`retry`'],
    [{ run, invalidateOn: run }, '`invalidateOn`'],
    [{ run, records: queryCache }, '`records`'],
  ])('in the options is named: %o', (options, name) => {
    expect(() => createQuery('item', options)).toThrow(name)
  })

  it('in the store’s options is named', () => {
    const query = createQuery('item', { run })
    expect(() => createStore({ slices: [], effects: [query] }).run(query)).toThrow('queryCache')
    expect(() => query.observe(open([]))).toThrow('no task "item"')
    expect(() => open([createQuery('item', { run, invalidateOn: [undefined] })])).toThrow('circular import')
  })

  it('gets a warning if it is an unknown option, or an action for a query that the store lacks', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    open([]).dispatch(createQuery('item', { run, cacheTime: 5 }).setData(1, 'x'))
    expect(warn.mock.calls.join()).toMatch(/ignores the option `cacheTime`.*"item\/set" was dispatched/s)
  })
})
