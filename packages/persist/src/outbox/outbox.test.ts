import { createAction, createSlice, createStore, createTask } from '@millrace/store'
import { describe, expect, it, vi } from 'vitest'
import {
  add,
  createServer,
  httpError,
  listOf,
  networkError,
  openApp,
  writeTask,
} from '../../test/outbox/app.ts'
import { advance, createBrowser, STORAGES, useFakeClock } from '../../test/outbox/browser.ts'
import { outbox } from '../index.ts'

useFakeClock()

const fail = (error) => () => Promise.reject(error)

describe.each(STORAGES)('on %s', (storage) => {
  it('stores a request before it runs, and removes it when it ends', async () => {
    const browser = createBrowser({ storage })
    const tab = await browser.open()
    let stored
    browser.server.before = () => (stored = [...browser.items.values()].join())
    const outcome = tab.store.run(add, 'milk')
    expect(tab.items()).toEqual(['milk?'])
    await advance(200)

    expect(stored).toContain('milk')
    expect(await outcome).toEqual({ status: 'fulfilled', value: 'milk' })
    expect(tab.steps()).toEqual(['request', 'pending', 'fulfilled'])
    expect([tab.items(), tab.status().status, browser.items.size, browser.locks()]).toEqual([
      ['milk'],
      'idle',
      0,
      [],
    ])
  })

  it('shows ten offline writes after a reload, and sends them in order with their ids', async () => {
    const browser = createBrowser({ storage })
    const items = [...'abcdefghij']
    await browser.setOnline(false)
    const first = await browser.open()
    first.add(...items)
    const ids = first.actions.map(({ meta }) => meta.requestId)

    const tab = await browser.reload(first)
    expect(tab.items()).toEqual(items.map((item) => `${item}?`))
    expect([tab.status().status, tab.payloads('waiting'), browser.server.calls]).toEqual([
      'offline',
      items,
      [],
    ])

    await browser.setOnline(true)
    expect(browser.server.calls.map(({ requestId }) => requestId)).toEqual(ids)
    expect([tab.items(), tab.errors, browser.items.size]).toEqual([items, [], 0])
  })

  it('puts a request that is made while it loads behind the stored ones, even if the clock went back', async () => {
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const first = await browser.open()
    first.add('a', 'b')
    await advance(20)
    first.crash()
    vi.setSystemTime(Date.now() - 3_600_000)
    const second = browser.start()
    second.add('c')
    await advance(20)
    expect(second.items()).toEqual(['a?', 'b?', 'c?'])

    const third = await browser.reload(second)
    await browser.setOnline(true)
    expect(third.items()).toEqual(['a', 'b', 'c'])
  })

  it('keeps the queue when the store is disposed of, and leaves nothing running', async () => {
    const browser = createBrowser({ storage })
    const tab = await browser.open()
    let signal
    browser.server.before = (_, context) => new Promise(() => (signal = context.signal))
    const outcome = tab.store.run(add, 'in flight')
    await advance(20)
    tab.add('just made')
    tab.store.dispose()
    await advance(20)

    expect(await outcome).toEqual({ status: 'cancelled' })
    expect(tab.steps()).not.toContain('cancelled')
    expect([signal.aborted, vi.getTimerCount(), browser.locks(), browser.channels.size]).toEqual([
      true,
      0,
      [],
      0,
    ])
    browser.server.before = undefined
    await browser.open()
    await advance(100)
    expect(browser.server.applied).toEqual(['in flight', 'just made'])
  })

  it('brings back a Date, a Map and undefined, as they were when the request was made', async () => {
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const tab = await browser.open()
    const form = { due: new Date(5), tags: new Map([['a\nb', 1n]]) }
    tab.add(form, undefined)
    form.due.setTime(6)
    tab.store.dispose()
    await browser.reload(tab)
    await browser.setOnline(true)
    expect(browser.server.applied).toEqual([{ due: new Date(5), tags: new Map([['a\nb', 1n]]) }, undefined])
  })

  it('keeps a failed request across a reload, and retries it at the end of the queue with its id', async () => {
    const browser = createBrowser({ storage })
    const first = await browser.open()
    browser.server.before = (item) => item === 'bad' && Promise.reject(httpError(422))
    const outcome = first.store.run(add, 'bad')
    first.add('good')
    await advance(100)
    expect(await outcome).toMatchObject({ status: 'rejected', error: { status: 422 } })
    expect(first.items()).toEqual(['good'])

    await browser.setOnline(false)
    const tab = await browser.reload(first)
    const [{ requestId: id }] = browser.server.calls
    const error = { name: 'Error', message: 'The server answered 422.', status: 422 }
    expect(tab.status().failed).toEqual([{ id, type: 'list/add', payload: 'bad', error }])
    tab.add('later')
    expect([tab.retry(id), tab.retry(id)]).toEqual([true, false])
    await advance(20)
    expect([tab.items(), tab.status().failed]).toEqual([['later?', 'bad?'], []])

    browser.server.before = undefined
    await browser.setOnline(true)
    expect([tab.items(), browser.server.calls.at(-1).requestId]).toEqual([['later', 'bad'], id])
    expect(browser.items.size).toBe(0)
  })

  it('discards a failed request and a waiting one', async () => {
    const browser = createBrowser({ storage })
    const tab = await browser.open()
    browser.server.before = (item) => Promise.reject(httpError(item === 'bad' ? 400 : 500))
    tab.add('bad')
    const stuck = tab.store.run(add, 'stuck')
    await advance(100)
    const { failed, waiting } = tab.status()
    expect([failed[0].id, waiting[0].id, 'nonsense'].map(tab.discard)).toEqual([true, true, false])
    await advance(100)
    expect(await stuck).toEqual({ status: 'cancelled' })
    expect(tab.status()).toMatchObject({ status: 'idle', failed: [], waiting: [], error: undefined })
    expect([tab.items(), browser.items.size]).toEqual([[], 0])
  })

  it('tells the app when the storage is full, stores the request once there is room, and runs it either way', async () => {
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const tab = await browser.open()
    browser.quota = 0
    tab.add('a')
    const flushed = tab.flush().catch((error) => error.message)
    await advance(20)
    const message =
      'The outbox cannot write to the storage, so a reload may lose requests: The quota is exceeded.'
    expect([await flushed, tab.status().storageError.message]).toEqual([message, message])

    await advance(3000)
    browser.quota = Infinity
    await advance(4100)
    expect([tab.status().storageError, browser.items.size]).toEqual([undefined, 1])

    browser.quota = 0
    tab.add('b')
    await browser.setOnline(true, 2000)
    expect([tab.items(), tab.errors, tab.status().storageError]).toEqual([
      ['a', 'b'],
      [message, message],
      undefined,
    ])
  })

  it('stores the requests around one that is too large', async () => {
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    browser.quota = 1000
    const first = await browser.open()
    first.add('a', 'x'.repeat(1000), 'b')
    const tab = await browser.reload(first)
    await browser.setOnline(true, 4000)
    expect(tab.items()).toEqual(['a', 'b'])
  })

  it('runs new requests while the storage cannot be read, and the stored ones once it can', async () => {
    const browser = createBrowser({ storage })
    await browser.setOnline(false)
    const first = await browser.open()
    first.add('old')
    await advance(20)
    browser.beforeStorage = () => {
      throw new Error('Access is denied.')
    }
    const tab = await browser.reload(first)
    await tab.ready
    expect(tab.errors).toEqual(['The outbox cannot be read: Access is denied.'])
    tab.add('new')
    await browser.setOnline(true)
    expect(tab.items()).toEqual(['new'])

    browser.beforeStorage = undefined
    await advance(5000)
    expect([tab.items(), tab.status().storageError]).toEqual([['new', 'old'], undefined])
  })
})

describe('a failure', () => {
  const wrapped = (cause) => new Error('Saving failed.', { cause })
  const named = (fields) => Object.assign(new Error('No'), fields)

  it.each([
    ...[408, 429, 500, 503].map((status) => [`${status}`, httpError(status), 'retrying']),
    ...[400, 403, 404, 409].map((status) => [`${status}`, httpError(status), 'idle']),
    ['401', httpError(401), 'paused'],
    ['Chromium’s network error', networkError(), 'retrying'],
    ['Firefox’s', new TypeError('NetworkError when attempting to fetch resource.'), 'retrying'],
    ['Safari’s', new TypeError('Load failed'), 'retrying'],
    ['React Native’s', new TypeError('Network request failed'), 'retrying'],
    ['Node’s', named({ code: 'ECONNREFUSED' }), 'retrying'],
    ['Angular’s', { name: 'HttpErrorResponse', status: 0 }, 'retrying'],
    ['a timeout', new DOMException('Late', 'TimeoutError'), 'retrying'],
    ['a wrapped network error', wrapped(networkError()), 'retrying'],
    ['a thrown Response', new Response('', { status: 502 }), 'retrying'],
    ['a status in `response`', named({ response: { status: 401 } }), 'paused'],
    ['a status in `statusCode`', named({ statusCode: 503 }), 'retrying'],
    ['a 400 that speaks of the network', named({ status: 400, message: 'Network error' }), 'idle'],
    ['a bug', new TypeError('Cannot read properties of undefined'), 'idle'],
    ['a thrown string', 'no', 'idle'],
  ])('such as %s gives the right status', async (_, error, status) => {
    const browser = createBrowser()
    const tab = await browser.open()
    browser.server.before = fail(error)
    tab.add('a')
    await advance(100)
    const isFinal = status === 'idle'
    expect([tab.status().status, tab.payloads('failed'), tab.items()]).toEqual([
      status,
      isFinal ? ['a'] : [],
      isFinal ? [] : ['a?'],
    ])
  })

  it('is retried with a growing wait of at most 30 s, and holds back the later requests', async () => {
    const browser = createBrowser()
    const tab = await browser.open()
    const { server } = browser
    server.before = () => server.calls.length < 9 && Promise.reject(httpError(503))
    tab.add('a', 'b')
    await advance(100)
    expect(tab.status().error).toMatchObject({ status: 503 })
    await advance(200_000)

    expect(server.items().join('')).toBe('aaaaaaaaab')
    for (const [retry, most] of [1, 2, 4, 8, 16, 30, 30, 30].entries()) {
      const seconds = (server.calls[retry + 1].at - server.calls[retry].at) / 1000
      expect(seconds).toBeLessThanOrEqual(most)
      expect(seconds).toBeGreaterThanOrEqual(most / 2 - 0.001)
    }
    expect(tab.steps().slice(2)).toEqual(['pending', 'fulfilled', 'pending', 'fulfilled'])
  })

  it('is retried at once on reconnect, and on `resume` even if the browser claims to be offline', async () => {
    const browser = createBrowser()
    const tab = await browser.open({ retry: { delay: 60_000 } })
    browser.server.before = fail(networkError())
    tab.add('a')
    await advance(100)
    await browser.setOnline(false)
    await browser.setOnline(true)
    expect(browser.server.calls).toHaveLength(2)

    await browser.setOnline(false, 100_000)
    expect(browser.server.calls).toHaveLength(2)
    browser.server.before = undefined
    tab.resume()
    await advance(100)
    expect(tab.items()).toEqual(['a'])
  })

  it('of 401 pauses the queue until `resume`, whatever the network does', async () => {
    const browser = createBrowser()
    const tab = await browser.open()
    browser.server.before = fail(httpError(401))
    tab.add('a', 'b')
    await advance(100)
    await browser.setOnline(false)
    await browser.setOnline(true, 100_000)
    expect([tab.status().status, browser.server.items(), browser.locks()]).toEqual(['paused', ['a'], []])

    browser.server.before = undefined
    tab.resume()
    await advance(100)
    expect(tab.items()).toEqual(['a', 'b'])
  })

  it('of 401 does not pause if the app has resumed since that try began', async () => {
    const browser = createBrowser()
    const tab = await browser.open()
    browser.server.before = async () => {
      browser.server.before = undefined
      tab.resume()
      throw httpError(401)
    }
    tab.add('a')
    await advance(100)
    expect(tab.items()).toEqual(['a'])
  })

  it('by `rejectWithValue` is final, and its value is kept', async () => {
    const browser = createBrowser()
    const first = await browser.open({ retry: { when: () => true } })
    browser.server.before = (_, { rejectWithValue }) => Promise.reject(rejectWithValue({ title: 'Too long' }))
    const outcome = first.store.run(add, 'a')
    const tab = await browser.reload(first)
    expect(await outcome).toMatchObject({ status: 'rejected', payload: { title: 'Too long' } })
    expect(tab.status().failed[0].rejectedWith).toEqual({ title: 'Too long' })
  })

  it('is judged by `retry.when` first, and a callback that throws is reported', async () => {
    const browser = createBrowser()
    const when = ({ status }) => (status === 502 ? JSON.parse('') : { 409: true, 500: false }[status])
    const tab = await browser.open({ retry: { when, delay: (retry) => retry * 10 } })
    const statuses = [409, 503, 502, 500]
    browser.server.before = () => Promise.reject(httpError(statuses.shift()))
    tab.add('a')
    await advance(100)
    const start = browser.server.calls[0].at
    expect(browser.server.calls.map(({ at }) => at - start)).toEqual([0, 10, 30, 60])
    expect([tab.status().failed[0].error.status, tab.errors.length]).toEqual([500, 1])
  })

  it('by the task’s own `timeout` is retried, after the task’s own `retry`', async () => {
    const browser = createBrowser()
    const slow = writeTask('list/add', { timeout: 50, retry: { count: 1, delay: 0 } })
    const tab = await browser.open({ tasks: [slow] }, { effects: [slow] })
    browser.server.before = () => new Promise(() => {})
    tab.add('a')
    await advance(200)
    expect([browser.server.calls.length, tab.status().error.name]).toEqual([2, 'TimeoutError'])
  })

  it('of a reducer on the result ends the request as rejected, and does not send it again', async () => {
    const browser = createBrowser()
    const picky = createSlice({
      name: 'picky',
      initialState: {},
      reducers: {},
      extraReducers: (builder) => builder.addCase(add.fulfilled, () => JSON.parse('')),
    })
    const tab = await browser.open({}, { slices: [listOf(add), picky] })
    const outcome = tab.store.run(add, 'a')
    await advance(5000)
    expect((await outcome).status).toBe('rejected')
    expect([tab.items(), tab.errors.length, browser.server.items(), tab.payloads('failed')]).toEqual([
      [],
      1,
      ['a'],
      ['a'],
    ])
  })
})

describe('a listed task', () => {
  const key = (item) => item[0]

  async function offlineWith(options) {
    const browser = createBrowser()
    const task = writeTask('list/add', options)
    await browser.setOnline(false)
    const reopen = () => browser.start({ tasks: [task] }, { effects: [task] })
    const tab = reopen()
    await advance()
    return { browser, tab, task, reopen }
  }

  it.each([
    ['merge', 'a1 b1 a2 a3', 'fulfilled fulfilled fulfilled fulfilled'],
    ['concat', 'a1 b1 a2 a3', 'fulfilled fulfilled fulfilled fulfilled'],
    ['switch', 'b1 a3', 'cancelled fulfilled cancelled fulfilled'],
    ['latest', 'a1 b1 a3', 'fulfilled fulfilled dropped fulfilled'],
    ['exhaust', 'a1 b1', 'fulfilled fulfilled dropped dropped'],
    ['join', 'a1 b1', 'fulfilled fulfilled fulfilled fulfilled'],
  ])('keeps its policy %s within each key', async (concurrency, sent, statuses) => {
    const { browser, tab, task } = await offlineWith({ concurrency, key })
    const outcomes = Promise.all(['a1', 'b1', 'a2', 'a3'].map((item) => tab.store.run(task, item)))
    await browser.setOnline(true)
    expect(browser.server.items().join(' ')).toBe(sent)
    expect((await outcomes).map(({ status }) => status).join(' ')).toBe(statuses)
    expect([tab.items().join(' '), browser.items.size]).toEqual([sent, 0])
  })

  it('shares one order with the other listed tasks, and leaves the unlisted alone', async () => {
    const browser = createBrowser()
    const [move, search] = [writeTask('move'), writeTask('search')]
    await browser.setOnline(false)
    const tab = await browser.open({ tasks: [add, move] }, { effects: [add, move, search] })
    for (const request of [add('1'), move('2'), search('now'), add('3')]) tab.store.dispatch(request)
    await browser.setOnline(true)
    expect(browser.server.items()).toEqual(['now', '1', '2', '3'])
  })

  it('is cancelled by a signal, by key and by `cancelOn`, in the storage too', async () => {
    const stop = createAction('stop')
    const { browser, tab, task } = await offlineWith({ key, cancelOn: [stop] })
    const controller = new AbortController()
    const outcome = tab.store.run(task, 'a1', { signal: controller.signal })
    tab.add('b1', 'b2', 'c1')
    for (const [cancel, left] of [
      [() => controller.abort(), ['b1?', 'b2?', 'c1?']],
      [() => tab.store.dispatch(task.cancel('b')), ['c1?']],
      [() => tab.store.dispatch(stop()), []],
    ]) {
      cancel()
      expect(tab.items()).toEqual(left)
      await tab.flush()
      expect(browser.items.size).toBe(left.length)
    }
    expect(await outcome).toEqual({ status: 'cancelled' })
  })

  it('is cancelled also in the requests that are not loaded yet', async () => {
    const { browser, tab, task, reopen } = await offlineWith({ key })
    tab.add('a1', 'b1')
    await advance()
    tab.crash()
    const next = reopen()
    next.store.dispatch(task.cancel('a'))
    next.add('a2')
    await browser.setOnline(true)
    expect(browser.server.items()).toEqual(['b1', 'a2'])
  })

  it('rejects a request whose `key` throws, as it does without the outbox', async () => {
    const { tab, task } = await offlineWith({ key })
    expect((await tab.store.run(task, undefined)).status).toBe('rejected')
  })

  it('holds `settled` until the queue is empty', async () => {
    const { browser, tab } = await offlineWith()
    const settled = vi.fn()
    tab.add('a')
    tab.store.settled().then(settled)
    await advance(1000)
    expect(settled).not.toHaveBeenCalled()
    await browser.setOnline(true)
    expect(settled).toHaveBeenCalled()
  })

  it('keeps its requests through a hot reload, and runs them with the new code', async () => {
    const { browser, tab, task } = await offlineWith()
    const outcome = tab.store.run(task, 'a')
    tab.store.add({ effects: [createTask('list/add', { run: (item) => `new ${item}` })] })
    await browser.setOnline(true)
    expect([await outcome, tab.items()]).toEqual([{ status: 'fulfilled', value: 'new a' }, ['new a']])
  })

  it('runs a request whose payload cannot be stored, says so, and stores the next', async () => {
    const { browser, tab } = await offlineWith()
    const upload = { onProgress() {} }
    tab.add(upload, 'b')
    await expect(tab.flush()).rejects.toThrow(/^A request of "list\/add" is not stored.*function.*onProgress/)
    expect([tab.errors.length, browser.items.size]).toEqual([1, 1])
    await browser.setOnline(true)
    expect([browser.server.applied, tab.status().storageError]).toEqual([[upload, 'b'], undefined])
  })

  it('takes a restored request that is dispatched again for a new one', async () => {
    const browser = createBrowser()
    await browser.setOnline(false)
    const first = await browser.open()
    first.add('a')
    const tab = await browser.reload(first)
    tab.store.dispatch(tab.actions[0])
    await browser.setOnline(true)
    expect(tab.items()).toEqual(['a', 'a'])
  })
})

describe('a secret', () => {
  const login = writeTask('login', { secret: ['password'] })

  it('in a task is refused', () => {
    expect(() => outbox({ key: 'app', storage: undefined, tasks: [login] })).toThrow(/"login" has `secret`/)
  })

  it('in a task that is loaded late is reported, and the task runs as usual', async () => {
    const browser = createBrowser()
    browser.beforeStorage = vi.fn()
    const tab = await browser.open({ tasks: ['late'] })
    const late = writeTask('late', { secret: ['password'] })
    await tab.store.add({ effects: [late] }).run(late, { password: 'hunter2' })
    expect(tab.errors).toEqual([expect.stringMatching(/"late" has `secret`/)])
    expect(browser.server.applied).toEqual([{ password: 'hunter2' }])
    expect(browser.beforeStorage).not.toHaveBeenCalledWith('setItem')
  })

  it('inside a payload is never stored', async () => {
    const browser = createBrowser()
    await browser.setOnline(false)
    const tab = await browser.open()
    tab.add({ next: login({ password: 'hunter2' }) })
    await advance(10)
    expect([browser.items.size, tab.errors]).toEqual([0, [expect.stringMatching(/holds a secret/)]])
  })
})

describe('the plugin', () => {
  it.each([
    [undefined, /`key`/],
    [{ key: 'a' }, /`tasks`/],
    [{ key: 'a', tasks: [createAction('a')] }, /`tasks`/],
    [{ key: 'a', tasks: [add], owner: 'ada' }, /`owner`/],
    [{ key: 'a', tasks: [add], retry: 3 }, /`retry`/],
    [{ key: 'a', tasks: [add], retry: { delay: -1 } }, /`retry`/],
  ])('refuses the options %j', (options, message) => expect(() => outbox(options)).toThrow(message))

  it('leaves the tasks as they are on a server, for any number of stores', async () => {
    const app = openApp(() => localStorage, createServer())
    await Promise.all([app.ready, app.flush()])
    expect(await app.store.run(add, 'a')).toEqual({ status: 'fulfilled', value: 'a' })
    const onError = vi.fn()
    createStore({ slices: [], plugins: [app], onError })
    expect([app.status().status, app.retry('a'), onError.mock.calls]).toEqual(['off', false, []])
  })

  it('needs no window, locks or channel, as in React Native', async () => {
    const items = new Map()
    const storage = {
      getItem: async (key) => items.get(key),
      setItem: async (key, text) => items.set(key, text),
      removeItem: async (key) => items.delete(key),
    }
    const server = createServer()
    server.before = fail(new TypeError('Network request failed'))
    const first = openApp(storage, server)
    first.add('a', 'b')
    await first.flush()
    first.store.dispose()
    server.before = undefined
    const second = openApp(storage, server)
    await second.ready
    await second.store.settled()
    expect(second.items()).toEqual(['a', 'b'])
  })

  it('belongs to one store, and a task to one outbox', async () => {
    const browser = createBrowser()
    const other = (storage) => ({ plugins: [outbox({ key: 'other', storage, tasks: [add] })] })
    const tab = await browser.open({}, other)
    createStore({ slices: [], plugins: [tab], onError: ({ message }) => tab.errors.push(message) })
    expect(tab.errors).toEqual([
      expect.stringMatching(/runs the task "list\/add"/),
      expect.stringMatching(/another store/),
    ])
    await expect(outbox({ key: 'a', storage: undefined, tasks: [] }).flush()).rejects.toThrow(/needs a store/)
  })

  it('shows and sends nothing until `after`, but stores', async () => {
    const browser = createBrowser()
    await browser.setOnline(false)
    const first = await browser.open()
    first.add('old')
    let hydrated
    const tab = await browser.reload(first, { after: new Promise((resolve) => (hydrated = resolve)) })
    tab.add('new')
    await browser.setOnline(true)
    expect([tab.items(), tab.status().status, browser.items.size]).toEqual([['new?'], 'loading', 2])
    hydrated()
    await advance(100)
    expect(tab.items()).toEqual(['old', 'new'])
  })

  it('emits a status only when it differs', async () => {
    const browser = createBrowser()
    const tab = browser.start()
    const seen = []
    tab.status$.subscribe(({ status, waiting }) => seen.push(`${status} ${waiting.length}`))
    await advance(10)
    tab.add('a', 'b')
    await advance(1000)
    expect(seen).toEqual(['loading 0', 'idle 0', 'sending 2', 'sending 1', 'idle 0'])
  })
})
