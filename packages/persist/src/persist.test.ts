import { tap } from '@millrace/observable'
import { createRecorder, readRecording, replay } from '@millrace/replay'
import {
  createCollection,
  createEffect,
  createSlice,
  createTask,
  optimistic,
  undoable,
} from '@millrace/store'
import { combineReducers, createSlice as createReduxSlice } from '@reduxjs/toolkit'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { listSlice, memoryStorage, notes, openApp, todos } from '../test/app.ts'
import { indexedDbStorage, persist } from './index.ts'

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds)
let storage

async function visit(act, options, storeOptions) {
  const app = openApp(storage, options, storeOptions)
  await app.ready
  await act?.(app)
  await app.flush()
  app.store.dispose()
  return app
}
const storeItems = (...items) => visit((app) => items.map((item) => app.send('todos/add', item)))

beforeEach(() => {
  storage = memoryStorage()
  vi.useFakeTimers()
})

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

describe('loading', () => {
  it('brings back Date, Map, Set and BigInt', async () => {
    const values = [new Date(5), new Map([[1n, new Set([undefined])]]), Number.NaN]
    await storeItems(...values)
    expect((await visit()).items()).toEqual(values)
  })

  it.each(['', '"created":1.25,'])('opens stored data of format 1, with the optional %j', async (created) => {
    storage.items.set(
      'app',
      `{"millrace":1,"version":1,${created}"slices":{"todos":{"stamp":1.5,"state":"[{\\"items\\":1},[2,3],\\"a\\",[\\"Date\\",\\"1970-01-01T00:00:00.005Z\\"]]","deleted":[["gone"]]}}}`,
    )
    const { store } = await visit(undefined, { slices: [listSlice('todos', { items: [], gone: 1 })] })
    expect(store.getState().todos).toEqual({ items: ['a', new Date(5)] })
  })

  it('writes nothing during a slow read, and then applies the early actions again with no effect', async () => {
    await storeItems('a', 'x', 'b')
    storage.calls.length = 0
    storage.before = (method) => method === 'getItem' && sleep(3_600_000)
    const heard = vi.fn()
    const watch = createEffect('watch', ({ on }) => on('todos/add').pipe(tap(heard)), { dispatch: false })
    const recorder = createRecorder()
    const app = openApp(storage, {}, { effects: [watch], plugins: [recorder] })
    app.send('todos/remove', 'x')
    app.send('todos/add', 'c')
    const flushed = app.flush()
    await pass(3_000_000)
    expect([storage.writes(), app.items()]).toEqual([0, ['c']])
    storage.before = undefined
    await pass(600_000)
    await flushed
    expect([app.items(), (await visit()).items()]).toEqual([[...'abc'], [...'abc']])
    expect(heard).toHaveBeenCalledOnce()
    expect(replay(readRecording(recorder.export()), { slices: [todos, notes] })).toEqual({
      state: app.store.getState(),
    })
  })

  it('applies stored state only after createStore, or after `after`', async () => {
    await storeItems('a')
    const [early, late] = [openApp(storage), openApp(storage, { after: sleep(50) })]
    expect(early.items()).toEqual([])
    await pass(49)
    expect([early.items(), late.items()]).toEqual([['a'], []])
    await pass(1)
    expect(late.items()).toEqual(['a'])
  })

  it('adds new defaults, nested too, and brings no deleted record back', async () => {
    const table = createCollection()
    const rows = table.getInitialState({}, [{ id: 'sample' }])
    const first = { view: { size: 1 }, byId: { welcome: 'Hi' }, rows }
    const edit = (state) => {
      state.view.size = 2
      delete state.byId.welcome
      table.removeAll(state.rows)
    }
    await visit((app) => app.send('todos/edit', edit), { slices: [listSlice('todos', first)] })
    const second = { ...first, view: { size: 1, theme: { dark: true } }, fresh: null }
    const { store } = await visit(undefined, { slices: [listSlice('todos', second)] })
    expect(store.getState().todos).toEqual({
      ...second,
      view: { ...second.view, size: 2 },
      byId: {},
      rows: table.getInitialState(),
    })
  })

  it('runs each migration once and in order, also while its result cannot be saved', async () => {
    await storeItems('a')
    const ran = []
    const append = (n) => (state) => ran.push(n) && { ...state, todos: { items: [...state.todos.items, n] } }
    const options = { version: 3, migrations: { 3: append(3), 2: append(2) } }
    storage.before = (method) =>
      method === 'setItem' && storage.calls.length < 9 && Promise.reject(new Error('full'))
    storage.calls.length = 0
    openApp(storage, options)
    await pass(60_000)
    expect([(await visit(undefined, options)).items(), ran]).toEqual([
      ['a', 2, 3],
      [2, 3],
    ])
  })

  it('keeps a slice that is not loaded, and restores it before its effects start', async () => {
    await visit((app) => app.send('notes/add', 'n'))
    await visit((app) => app.send('todos/add', 't'), { slices: [todos] })
    const atStart = []
    const look = createEffect('look', ({ getState }) => atStart.push(getState().notes.items) && [])
    const addLate = (app) => {
      app.include(notes)
      app.store.add({ slices: [notes], effects: [look] })
      app.send('notes/add', 'm')
    }
    await visit(addLate, { slices: [todos] })
    expect([atStart, (await visit()).items('notes')]).toEqual([[['n']], ['n', 'm']])
  })

  it('takes Redux Toolkit’s slices, and any state', async () => {
    const slices = [createReduxSlice({ name: 'n', initialState: null, reducers: { up: (n) => n + 1 } })]
    for (const _ of [1, 2]) await visit((app) => app.send('n/up'), { slices })
    expect((await visit(undefined, { slices })).store.getState()).toEqual({ n: 2 })
  })
})

describe('data that cannot be used', () => {
  const fail = () => JSON.parse('oops')
  it.each([
    [/is cut off/, (text) => text.slice(0, -9)],
    [/not written by Millrace/, () => '{"_persist":1}'],
    [/of "todos" is damaged/, (text) => text.replace('[{', '[[')],
    [/state is damaged/, (text) => text.replace(/"created":[^,]+/, '"created":{}')],
    [/format 2/, (text) => text.replace('"millrace":1', '"millrace":2')],
    [/version 9, which is newer/, (text) => text.replace('"version":1', '"version":9')],
    [/migrated to version 2: .*oops/, undefined, { version: 2, migrations: { 2: fail } }],
    [/must return the next state/, undefined, { version: 2, migrations: { 2: async (state) => state } }],
    [/no migrations\[2\]/, undefined, { version: 2 }],
    [/runs a `reducer`/, undefined, {}, { reducer: combineReducers({ todos: todos.reducer }) }],
  ])('is reported with %s, and left as it is', async (message, damage, options, storeOptions) => {
    await storeItems('a')
    if (damage) storage.items.set('app', damage(storage.items.get('app')))
    const before = storage.items.get('app')
    const app = openApp(storage, options, storeOptions)
    await app.ready
    app.send('todos/add', 'b')
    await expect(app.flush()).rejects.toThrow(message)
    app.store.dispose()
    await pass(60_000)
    expect([app.items(), app.statuses, app.errors]).toEqual([
      ['b'],
      ['loading', 'unreadable'],
      [expect.stringMatching(message)],
    ])
    expect(storage.items.get('app')).toBe(before)
  })

  it('is merged by retry after a failed read, or discarded by clear', async () => {
    await storeItems('a')
    storage.before = fail
    const [kept, discarded] = [openApp(storage), openApp(storage)]
    await kept.ready
    kept.send('todos/add', 'b')
    storage.before = undefined
    await kept.retry()
    expect((await visit()).items()).toEqual(['a', 'b'])
    await discarded.clear()
    discarded.send('todos/add', 'c')
    await pass(100)
    expect((await visit()).items()).toEqual(['c'])
  })

  it('stops an old tab from writing over what a newer one has migrated', async () => {
    const old = openApp(storage)
    await old.ready
    await visit((app) => app.send('todos/add', 'new'), { version: 2 })
    old.send('notes/add', 'old')
    await expect(old.flush()).rejects.toThrow(/newer/)
  })
})

describe('saving', () => {
  it('gathers changes into one write, outside the dispatch, and writes nothing for no change', async () => {
    const app = openApp(storage)
    await pass(1000)
    for (let n = 0; n < 50; n++) app.send('todos/add', n)
    expect(storage.writes()).toBe(0)
    await pass(1000)
    expect([storage.writes(), app.statuses]).toEqual([1, ['loading', 'saved', 'saving', 'saved']])
    app.store.dispose()
    expect(vi.getTimerCount()).toBe(0)
  })

  it('reports a full storage once, and saves the newest state when it can', async () => {
    storage.before = (method) => method === 'setItem' && Promise.reject(new Error('The quota is exceeded'))
    const app = openApp(storage)
    app.send('todos/add', 1)
    await pass(5000)
    app.send('todos/add', 2)
    await expect(app.flush()).rejects.toThrow(/Could not save "app": The quota/)
    storage.before = undefined
    await pass(30_000)
    expect([app.errors.length, app.statuses.slice(-2), (await visit()).items()]).toEqual([
      1,
      ['unwritable', 'saved'],
      [1, 2],
    ])
  })

  it('names a value that cannot be stored, and saves the other slices', async () => {
    const app = openApp(storage)
    await app.ready
    app.send('todos/add', () => {})
    app.send('notes/add', 'n')
    await expect(app.flush()).rejects.toThrow(/"todos" cannot be stored.*items\[0\]/)
    expect((await visit()).items('notes')).toEqual(['n'])
  })

  it('merges into what a tab has saved that it never heard of', async () => {
    const stale = openApp(storage)
    await stale.ready
    await visit((app) => ['todos', 'notes'].map((name) => app.send(`${name}/add`, 'other')))
    stale.send('notes/add', 'mine')
    await stale.flush()
    expect((await visit()).store.getState()).toEqual({
      todos: { items: ['other'] },
      notes: { items: ['other', 'mine'] },
    })
  })

  it('writes again what a racing tab has overwritten with an old copy', async () => {
    await storeItems('a')
    const oldCopy = storage.items.get('app')
    await visit(async (app) => {
      app.send('todos/add', 'b')
      await app.flush()
      storage.items.set('app', oldCopy)
    })
    expect((await visit()).items()).toEqual(['a', 'b'])
  })

  it('clears also in mid-write and for a stale tab, and keeps what is dispatched afterwards', async () => {
    await storeItems('private')
    const [app, stale] = [openApp(storage), openApp(storage)]
    await pass(0)
    storage.before = () => sleep(50)
    app.send('todos/add', 'more')
    await pass(170)
    const cleared = app.clear()
    app.send('notes/add', 'next user')
    await pass(1000)
    await cleared
    storage.before = undefined
    stale.send('todos/add', 'stale')
    await stale.flush()
    for (const { store } of [app, stale, await visit()]) {
      expect(store.getState()).toEqual({ todos: { items: [] }, notes: { items: ['next user'] } })
    }
  })

  it('stores neither unconfirmed changes nor the undo history', async () => {
    const save = createTask('save', { run: () => new Promise(() => {}) })
    const slices = [
      optimistic(undoable(todos), (builder) =>
        builder.addCase(save, (state) => void state.items.push('guess')),
      ),
    ]
    const app = openApp(storage, { slices }, { effects: [save] })
    await app.ready
    app.store.dispatch(save())
    await storeItems('other tab')
    app.send('todos/add', 'mine')
    await app.flush()
    expect(app.items()).toEqual(['other tab', 'mine', 'guess'])
    expect(storage.items.get('app')).not.toMatch(/guess|@/)
  })
})

it('keeps two stores of one key apart where there is no page', async () => {
  vi.useRealTimers()
  const [one, other] = [openApp(storage), openApp(memoryStorage())]
  other.send('todos/add', 'kept')
  await one.clear()
  await sleep(50)
  expect(other.items()).toEqual(['kept'])
})

it('does nothing on a server', async () => {
  for (const missing of [undefined, () => localStorage, indexedDbStorage()]) {
    const app = openApp(missing)
    app.send('todos/add', 'a')
    await Promise.all([app.ready, app.flush(), app.clear()])
    expect([app.statuses.at(-1), app.errors, vi.getTimerCount()]).toEqual(['off', [], 0])
  }
})

it('leaves a server’s global localStorage alone, but not that of React Native', async () => {
  const shared = { getItem: vi.fn(), setItem: vi.fn(), removeItem() {} }
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.stubGlobal('localStorage', shared)
  vi.stubGlobal('document', undefined)
  for (const [window, status, writes] of [
    [undefined, 'off', 0],
    [globalThis, 'saved', 1],
  ]) {
    vi.stubGlobal('window', window)
    const app = openApp(() => localStorage)
    app.send('todos/add', 'a')
    await app.flush()
    expect([app.statuses.at(-1), shared.setItem.mock.calls.length]).toEqual([status, writes])
  }
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('persist is off')]])
  warn.mockRestore()
  vi.unstubAllGlobals()
})

it('reports storage that is forbidden', async () => {
  const app = openApp(() => {
    throw new DOMException('Access is denied', 'SecurityError')
  })
  await app.ready
  expect([app.statuses.at(-1), app.errors]).toEqual([
    'unreadable',
    ['Could not load "app": Access is denied'],
  ])
})

it.each([
  [{ slices: ['todos'] }, /not of their names/],
  [{ migrations: { 2: (state) => state } }, /up to `version`, which is 1/],
])('refuses the options %o', (options, message) => {
  expect(() =>
    persist({ key: 'app', storage, slices: [createSlice({ name: 'a', initialState: 0 })], ...options }),
  ).toThrow(message)
})
