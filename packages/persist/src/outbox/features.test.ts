// Where the outbox meets the rest of Millrace.
import { devtools } from '@millrace/devtools'
import { createRecorder, readRecording, replay } from '@millrace/replay'
import { createSlice, optimistic, undoable } from '@millrace/store'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import { describe, expect, it, vi } from 'vitest'
import { add, auth, httpError, list, listOf, writeTask } from '../../test/outbox/app.ts'
import { advance, createBrowser, useFakeClock } from '../../test/outbox/browser.ts'

useFakeClock()

/** A browser that is offline, and whose storage holds what `write` has dispatched. */
async function afterWriting(write, options, storeOptions) {
  const browser = createBrowser()
  await browser.setOnline(false)
  const tab = await browser.open(options, storeOptions)
  write(tab)
  await advance(10)
  tab.crash()
  return browser
}

describe('optimistic', () => {
  it('shows a restored change once the record that it changes has arrived', async () => {
    const plain = createSlice({
      name: 'cards',
      initialState: { byId: {} },
      reducers: { loaded: (_, { payload }) => ({ byId: payload }) },
    })
    const cards = optimistic(plain, (builder) =>
      builder.addCase(add, (state, { payload }) => void (state.byId[1].title = payload)),
    )
    const loaded = cards.actions.loaded({ 1: { title: 'Old' } })
    const write = ({ store }) => [loaded, add('New')].map(store.dispatch)
    const browser = await afterWriting(write, {}, { slices: [cards] })

    const tab = await browser.open({}, { slices: [cards] })
    tab.store.dispatch(loaded)
    expect([tab.store.getState().cards.byId[1].title, tab.errors]).toEqual(['New', []])
  })

  it('puts many restored changes ahead of a new one, and applies each only twice', async () => {
    const applied = vi.fn((state, { payload }) => void state.items.push(payload))
    const plain = createSlice({ name: 'list', initialState: { items: [] }, reducers: {} })
    const slice = optimistic(plain, (builder) => builder.addCase(add, applied))
    const old = Array.from({ length: 200 }, (_, at) => `${at}`)
    const browser = await afterWriting((tab) => tab.add(...old))
    const tab = browser.start({}, { slices: [slice] })
    tab.add('new')
    await advance(10)
    expect([tab.items(), applied.mock.calls.length]).toEqual([[...old, 'new'], 402])
  })

  it('lets undo hide a restored change', async () => {
    const plain = createSlice({
      name: 'list',
      initialState: { items: [] },
      reducers: {},
      extraReducers: (builder) =>
        builder.addCase(add.fulfilled, (state, { payload }) => void state.items.push(payload)),
    })
    const slice = optimistic(undoable(plain), (builder) =>
      builder.addCase(add, (state, { payload }) => void state.items.push(payload)),
    )
    const browser = await afterWriting((tab) => tab.add('a', 'b'))
    const tab = await browser.open({}, { slices: [slice] })
    tab.store.dispatch(slice.actions.undo())
    expect(tab.items()).toEqual(['a'])
  })

  it('still sends a restored request on which a reducer throws', async () => {
    const picky = createSlice({
      name: 'picky',
      initialState: {},
      reducers: {},
      extraReducers: (builder) => builder.addCase(add, () => JSON.parse('')),
    })
    const browser = await afterWriting((tab) => tab.add('a'))
    const tab = await browser.open({}, { slices: [list, picky] })
    await browser.setOnline(true)
    expect([tab.items(), tab.errors.length]).toEqual([['a'], 1])
  })
})

it('passes a request through the middleware once, and stores what came out', async () => {
  const shout = () => (next) => (action) =>
    next(add.match(action) ? { type: action.type, payload: `${action.payload}!`, meta: action.meta } : action)
  const browser = await afterWriting((tab) => tab.add('a'), {}, { middleware: [shout] })
  const tab = await browser.open({}, { middleware: [shout] })
  expect(tab.items()).toEqual(['a!?'])
})

describe('a task that the store lacks', () => {
  const note = writeTask('notes/add')
  const notes = listOf(note, 'notes')
  const lazy = { tasks: [add, 'notes/add'] }
  const withNotes = { slices: [list, notes], effects: [add, note] }
  const write = ({ store }) => [note('n'), add('a')].map(store.dispatch)

  it('keeps its place in the queue if it is loaded soon', async () => {
    const browser = await afterWriting(write, lazy, withNotes)
    const tab = await browser.open(lazy)
    await browser.setOnline(true, 1000)
    expect([tab.payloads('unknown'), tab.payloads('waiting'), browser.server.calls]).toEqual([
      ['n'],
      ['a'],
      [],
    ])
    tab.store.add({ slices: [notes], effects: [note] })
    await advance(100)
    expect([browser.server.items(), tab.items('notes'), tab.errors]).toEqual([['n', 'a'], ['n'], []])
  })

  it('is reported, and holds up the later requests until it is loaded', async () => {
    const browser = await afterWriting(write, lazy, withNotes)
    const tab = await browser.open(lazy)
    await browser.setOnline(true, 100_000)
    expect([browser.server.items(), tab.status().status, browser.locks()]).toEqual([[], 'blocked', []])
    expect(tab.errors).toEqual([expect.stringMatching(/"notes\/add", which the store has not loaded/)])

    await browser.setOnline(false)
    tab.store.add({ slices: [notes], effects: [note] })
    await advance()
    expect([tab.items('notes'), tab.status().unknown]).toEqual([['n?'], []])
    await browser.setOnline(true)
    expect(tab.items('notes')).toEqual(['n'])
    expect([browser.server.items(), tab.status().status]).toEqual([['n', 'a'], 'idle'])
  })

  it.each([
    ['it is discarded', (_, tab) => tab.discard(tab.status().unknown[0].id), ['a']],
    ['a tab opens that has it', (browser) => browser.open(lazy, withNotes), ['n', 'a']],
  ])('frees the queue when %s', async (_, free, sent) => {
    const browser = await afterWriting(write, lazy, withNotes)
    const tab = await browser.open(lazy)
    await browser.setOnline(true, 10_000)
    await free(browser, tab)
    await advance(500)
    expect([browser.server.items(), tab.status().status]).toEqual([sent, 'idle'])
  })

  it('is sent in its turn by the tab that has it', async () => {
    const browser = await afterWriting(write, lazy, withNotes)
    await browser.open(lazy)
    await browser.open(lazy, withNotes)
    await browser.setOnline(true)
    expect(browser.server.items()).toEqual(['n', 'a'])
  })

  it('is reported at once if it no longer exists, and is kept until it is discarded', async () => {
    const browser = await afterWriting(write, lazy, withNotes)
    const tab = await browser.open()
    expect(tab.errors).toEqual([expect.stringMatching(/"notes\/add", which is not in `tasks`/)])
    await browser.setOnline(true, 100_000)
    expect([tab.items(), browser.items.size, tab.errors.length]).toEqual([['a'], 1, 1])
    tab.discard(tab.status().unknown[0].id)
    await tab.flush()
    expect(browser.items.size).toBe(0)
  })
})

describe('time travel', () => {
  const withHistory = () => ({ plugins: [devtools({ spareEngine: instrument() })] })

  it.each([
    ['a jump', monitor.jumpToState(1)],
    ['a skip', monitor.toggleAction(3)],
    ['a reset', monitor.reset()],
    ['an import', monitor.importState([{ ...add('foreign'), meta: { requestId: 'other' } }])],
  ])('stores and sends nothing for %s', async (_, command) => {
    const browser = createBrowser()
    const tab = await browser.open({}, withHistory())
    tab.add('a')
    await advance(200)
    browser.beforeStorage = vi.fn()
    tab.store.liftedStore.dispatch(command)
    await advance(10_000)
    expect(tab.items()).not.toEqual(['a'])
    expect([browser.server.items(), browser.beforeStorage.mock.calls]).toEqual([['a'], []])
  })

  it('drops a request in the past, and lets the queue go on in the present', async () => {
    const browser = await afterWriting((tab) => tab.add('a'))
    const tab = await browser.open({}, withHistory())
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
    tab.store.liftedStore.dispatch(monitor.jumpToState(0))
    expect(await tab.store.run(add, 'past')).toEqual({ status: 'dropped' })
    await browser.setOnline(true)
    expect([tab.items(), browser.server.items()]).toEqual([[], ['a']])
    tab.store.liftedStore.dispatch(monitor.jumpToState(3))
    expect(tab.items()).toEqual(['a'])
  })

  it('leaves no change pending whose request has ended while DevTools was locked', async () => {
    const browser = await afterWriting((tab) => tab.add('a'))
    const tab = await browser.open({}, withHistory())
    tab.store.liftedStore.dispatch(monitor.lockChanges(true))
    const other = await browser.open()
    other.add('b')
    await browser.setOnline(true, 2000)
    tab.store.liftedStore.dispatch(monitor.lockChanges(false))
    expect([tab.items(), browser.server.items()]).toEqual([[], ['a', 'b']])
  })

  it('sends no queue under a user that an import has put in the state', async () => {
    const owned = { owner: (state) => state.auth.user }
    const browser = await afterWriting((tab) => [tab.logIn('bob'), tab.add('bob’s')], owned)
    const tab = await browser.open(owned, withHistory())
    tab.logIn('ada')
    tab.add('ada’s')
    tab.store.liftedStore.dispatch(monitor.importState([auth.actions.loggedIn('bob')]))
    await browser.setOnline(true)
    expect(browser.server.items()).toEqual([])
    tab.logIn('ada')
    await advance(200)
    expect(browser.server.items()).toEqual(['ada’s'])
  })
})

it('gives a recording that replays exactly, with no plugin', async () => {
  const browser = await afterWriting((tab) => tab.add('restored', 'bad'))
  const recorder = createRecorder()
  const tab = browser.start({}, { plugins: [recorder] })
  tab.add('early')
  const other = await browser.open()
  other.add('from another tab')
  browser.server.before = (item) => item === 'bad' && Promise.reject(httpError(400))
  await browser.setOnline(true)
  await browser.setOnline(false)
  tab.retry(tab.status().failed[0].id)
  await advance(100)
  const calls = browser.server.calls.length

  const result = replay(readRecording(recorder.export()), { slices: [list, auth] })
  expect(result.state.list.items).toEqual(['restored', 'early', 'from another tab', 'bad?'])
  expect([result.state, result.divergence]).toEqual([tab.store.getState(), undefined])
  expect(browser.server.calls).toHaveLength(calls)
})
