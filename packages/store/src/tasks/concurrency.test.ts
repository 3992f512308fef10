import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fakeServer, microtasks, watchedStore } from '../../test/fixtures.ts'
import { createStore, createTask } from '../index.ts'

function setUp(options) {
  const server = fakeServer()
  const task = createTask('t', { run: server.run, ...options })
  const watched = watchedStore({ effects: [task] })
  return {
    ...watched,
    server,
    run: (payload) => watched.store.run(task, payload),
    story: () =>
      watched.transitions
        .filter(({ action }) => action.type.startsWith('t/'))
        .map(({ action }) => `${action.type.slice(2)} ${action.meta.arg}`),
    async answer(payload) {
      server.calls.find((call) => call.payload === payload).answer(payload)
      await microtasks()
    },
  }
}

describe('concurrency', () => {
  it('merge runs all at once, by default', async () => {
    const { run, answer, story } = setUp()
    run('a')
    run('b')
    await answer('b')
    await answer('a')
    expect(story()).toEqual(['pending a', 'pending b', 'fulfilled b', 'fulfilled a'])
  })

  it('exhaust drops a second login while the first is in flight', async () => {
    const { run, answer, server } = setUp({ concurrency: 'exhaust' })
    const [first, second] = [run('a'), run('b')]
    expect(await second).toEqual({ status: 'dropped' })
    await answer('a')
    expect(await first).toEqual({ status: 'fulfilled', value: 'a' })
    run('c')
    expect(server.payloads()).toEqual(['a', 'c'])
  })

  it('exhaust takes a request that answers the end of the last', async () => {
    const { run, answer, server, store } = setUp({ concurrency: 'exhaust' })
    store.action$.subscribe(({ type }) => type === 't/fulfilled' && run('b'))
    run('a')
    await answer('a')
    expect(server.payloads()).toEqual(['a', 'b'])
  })

  it('concat runs in order, and goes on after a failure', async () => {
    const { run, answer, story, server } = setUp({ concurrency: 'concat' })
    run('a')
    run('b')
    expect(server.payloads()).toEqual(['a'])
    server.calls[0].fail(new Error('no'))
    await microtasks()
    await answer('b')
    expect(story()).toEqual(['pending a', 'rejected a', 'pending b', 'fulfilled b'])
  })

  it('concat finishes 100,000 synchronous writes queued behind a slow one, in order', {
    tags: 'slow',
  }, async () => {
    const written = []
    const write = createTask('write', {
      concurrency: 'concat',
      run: (n) => (n === 0 ? microtasks().then(() => written.push(n)) : written.push(n)),
    })
    const errors = []
    const store = createStore({ slices: [], effects: [write], onError: (error) => errors.push(error) })
    for (let n = 0; n <= 100_000; n++) store.dispatch(write(n))
    expect(written).toEqual([])
    await store.settled()
    expect([written.length, written.findIndex((n, index) => n !== index), errors]).toEqual([100_001, -1, []])
  })

  it('switch aborts the superseded run, and ignores its late answer', async () => {
    const { run, answer, story, server } = setUp({ concurrency: 'switch' })
    const first = run('a')
    run('b')
    expect(server.calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
    await answer('b')
    await answer('a')
    expect(await first).toEqual({ status: 'cancelled' })
    expect(story()).toEqual(['pending a', 'cancelled a', 'pending b', 'fulfilled b'])
    expect(server.calls[1].signal.aborted).toBe(false)
  })

  it('latest finishes the current run, then runs only the newest', async () => {
    const { run, answer, story } = setUp({ concurrency: 'latest' })
    for (const payload of 'abcd') run(payload)
    await answer('a')
    await answer('d')
    expect(story()).toEqual([
      'pending a',
      'dropped b',
      'dropped c',
      'fulfilled a',
      'pending d',
      'fulfilled d',
    ])
  })

  it('holds within each key, under one limit for all', async () => {
    const { run, answer, server } = setUp({ concurrency: 'concat', key: (payload) => payload[0], limit: 2 })
    for (const payload of ['a1', 'a2', 'b1', 'c1']) run(payload)
    expect(server.payloads()).toEqual(['a1', 'b1'])
    await answer('b1')
    await answer('a1')
    expect(server.payloads()).toEqual(['a1', 'b1', 'c1', 'a2'])
  })

  it('frees an idle key', async () => {
    const task = createTask('t', { concurrency: 'concat', key: (payload) => payload, run: () => 1 })
    const store = createStore({ slices: [], effects: [task] })
    const key = new WeakRef({})
    await store.run(task, key.deref())
    await new Promise((resolve) => setTimeout(resolve))
    globalThis.gc()
    expect(key.deref()).toBeUndefined()
    store.dispose()
  })

  it('rejects a request whose key throws', async () => {
    const { run } = setUp({ key: (payload) => payload.id })
    expect(await run(undefined)).toMatchObject({ status: 'rejected', error: expect.any(TypeError) })
  })
})

describe('cancelOn', () => {
  it('cancels running and waiting requests, ignores a late answer, and takes new ones', async () => {
    const { run, answer, story, store, server } = setUp({ concurrency: 'concat', cancelOn: ['logout'] })
    run('a')
    run('b')
    store.dispatch({ type: 'logout' })
    expect(server.calls[0].signal.aborted).toBe(true)
    run('c')
    await answer('a')
    expect(story()).toEqual(['pending a', 'cancelled a', 'cancelled b', 'pending c'])
  })

  it('does not start a run that is cancelled in answer to its pending action', () => {
    const { run, store, server, story } = setUp({ cancelOn: ['logout'] })
    store.action$.subscribe(({ type }) => type === 't/pending' && store.dispatch({ type: 'logout' }))
    run('a')
    expect([server.calls, story()]).toEqual([[], ['pending a', 'cancelled a']])
  })
})

it('ends every request exactly once and keeps to the limit, whatever happens', async () => {
  const options = fc.record({
    concurrency: fc.constantFrom('merge', 'concat', 'switch', 'exhaust', 'latest'),
    limit: fc.constantFrom(1, 2, Infinity),
    keys: fc.integer({ min: 1, max: 3 }),
  })
  const event = fc.tuple(
    fc.constantFrom('run', 'run', 'run', 'sync', 'answer', 'fail', 'logout'),
    fc.nat(5),
    fc.boolean(),
  )

  async function check({ keys, ...rest }, events) {
    const server = fakeServer()
    const key = (n) => Math.abs(n) % keys
    const { store, transitions, errors, run } = setUp({
      ...rest,
      key,
      cancelOn: ['logout'],
      run: (n, context) => (n < 0 ? n : server.run(n, context)),
    })
    // An event marked `nested` happens inside the next delivery.
    const nested = []
    store.subscribe(() => nested.shift()?.())
    const runs = []
    for (const [kind, n, isNested] of events) {
      const act = {
        run: () => runs.push(run(n)),
        sync: () => runs.push(run(-n - 1)),
        answer: () => server.calls.at(-1 - n)?.answer(),
        fail: () => server.calls.at(-1 - n)?.fail(),
        logout: () => store.dispatch({ type: 'logout' }),
      }[kind]
      if (isNested) nested.push(act)
      else act()
      await microtasks()
    }
    nested.length = 0
    for (const call of server.calls) {
      call.answer()
      await microtasks()
    }
    await store.settled({ timeout: 100 })

    const ends = new Map()
    const running = new Map()
    for (const { action } of transitions.filter(({ action }) => action.type.startsWith('t/'))) {
      const { requestId, arg } = action.meta
      expect(ends.has(requestId)).toBe(false)
      if (action.type === 't/pending') running.set(requestId, key(arg))
      else {
        ends.set(requestId, action.type.slice(2))
        running.delete(requestId)
      }
      expect(running.size).toBeLessThanOrEqual(rest.limit)
      if (rest.concurrency !== 'merge') expect(new Set(running.values()).size).toBe(running.size)
    }
    const requests = transitions.filter(({ action }) => action.type === 't')
    const statuses = (await Promise.all(runs)).map(({ status }) => status)
    expect(requests.map(({ action }) => ends.get(action.meta.requestId)).sort()).toEqual(statuses.sort())
    expect(errors).toEqual([])
  }

  await fc.assert(fc.asyncProperty(options, fc.array(event, { maxLength: 25, size: 'max' }), check), {
    seed: 2026,
    numRuns: 500,
  })
})
