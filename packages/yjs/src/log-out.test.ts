import { tap } from '@millrace/observable'
import { persist } from '@millrace/persist'
import { createEffect, createSlice, resetStore } from '@millrace/store'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { connect, createBoard, createClient, createPair, createPlainBoard, table } from '../test/app.ts'
import { shared } from './index.ts'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

const initialState = table.getInitialState({ title: 'Untitled', selected: null })
const wiping = (create) => (reducer, preloaded) =>
  create((state, action) => reducer(action.type === 'logout' ? undefined : state, action), preloaded)
const returning = (make) => (builder) => builder.addCase('logout', make)
const lazy = createBoard(
  { undo: true },
  { initialState: () => ({ ...initialState }), extraReducers: returning(() => lazy.getInitialState()) },
)

const fresh = (records) => table.getInitialState({ title: 'Untitled', selected: null }, records)
const byCase = (make) => [
  { type: 'logout' },
  { board: createBoard({ undo: true }, { extraReducers: returning(make) }) },
]
const byRoot = (make) => (create) => (reducer, preloaded) =>
  create((state, action) => (action.type === 'logout' ? make() : reducer(state, action)), preloaded)

it.each([
  ['a case that returns a new table.getInitialState()', ...byCase(() => fresh())],
  ['a case that returns a copy of initialState', ...byCase(() => ({ ...initialState }))],
  ['a case that returns a deep copy', ...byCase(() => structuredClone(initialState))],
  ['a case that spreads initialState over the state', ...byCase((state) => ({ ...state, ...initialState }))],
  ['a case that assigns initialState to the draft', ...byCase((state) => void Object.assign(state, fresh()))],
  ['a case that keeps a field', ...byCase(({ title }) => ({ ...fresh(), title }))],
  [
    'a root reducer that builds a new state',
    { type: 'logout' },
    { enhancers: [byRoot(() => ({ board: fresh() }))] },
  ],
  ['resetStore', resetStore(), {}],
  ['a root reducer that drops the state', { type: 'logout' }, { enhancers: [wiping] }],
  [
    'a case that returns initialState',
    { type: 'logout' },
    { board: createBoard({ undo: true }, { initialState, extraReducers: returning(() => initialState) }) },
  ],
  ['a case that returns getInitialState()', { type: 'logout' }, { board: lazy }],
])('a log-out by %s resets local fields and undo, and deletes nothing', (_, action, options) => {
  const [ann, bob] = connect(...createPair({ board: createBoard({ undo: true }), ...options }, {}))
  ann.send('set', { title: 'Plans', selected: 'a' })
  ann.sent.length = 0
  ann.store.dispatch(action)
  ann.send('undo')
  expect([ann.sent, ann.errors, ann.cards(), bob.cards().length]).toEqual([[], [], bob.cards(), 2])
  expect(ann.state()).toMatchObject({ title: 'Plans', selected: null })
  expect(ann.board.canUndo(ann.store.getState())).toBe(false)
})

describe.each(['development', 'production'])('in %s', (mode) => {
  function pairOf(create) {
    vi.stubEnv('NODE_ENV', mode)
    return connect(createClient({ board: create() }), createClient({ board: create() }))
  }

  it('a log-out neither writes the records that a slice starts with, nor resets the fields of a room with none', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const seeded = () => fresh([{ id: 'sample' }])
    for (const options of [
      { initialState: seeded, extraReducers: returning(seeded) },
      { initialState, extraReducers: returning((state) => ({ ...state, ...initialState })) },
    ]) {
      const [ann, bob] = pairOf(() => createBoard({}, options))
      ann.send('set', { title: 'Plans' })
      ann.store.dispatch({ type: 'logout' })
      for (const { cards, state } of [ann, bob]) expect([cards(), state().title]).toEqual([[], 'Plans'])
    }
    vi.restoreAllMocks()
  })

  it.each([
    ['removeAll', table.removeAll],
    ['removeOne of the last record', (state) => table.removeOne(state, 'a')],
    ['setAll with no records', (state) => table.setAll(state, [])],
    ['removeAll, with new fields', (state) => void (table.removeAll(state).title = 'Untitled')],
  ])('%s empties the room for everyone', (_, reducer) => {
    const [ann, bob] = pairOf(() =>
      createBoard({}, { extraReducers: (builder) => builder.addCase('go', reducer) }),
    )
    ann.send('added', { id: 'a' })
    ann.store.dispatch({ type: 'go' })
    expect([ann.cards(), bob.cards(), ann.errors]).toEqual([[], [], []])
  })

  describe('a slice of plain fields', () => {
    const start = () => ({ count: 0, on: true, items: [], theme: 'light' })
    function run(changes, reducer, payload) {
      const [ann, bob] = pairOf(() =>
        shared(
          createSlice({
            name: 'board',
            initialState: start,
            reducers: { set: (state, action) => ({ ...state, ...action.payload }) },
            extraReducers: (builder) => builder.addCase('go', reducer),
          }),
          { local: ['theme'] },
        ),
      )
      ann.send('set', changes)
      ann.store.dispatch({ type: 'go', payload })
      expect([{ ...ann.state(), theme: 'light' }, ann.errors]).toEqual([bob.state(), []])
      return bob.state()
    }

    it.each([
      ['a new initial state', start],
      ['one that keeps a local field', ({ theme }) => ({ ...start(), theme })],
      ['one with a local field from the payload', (_, { payload }) => ({ ...start(), theme: payload.theme })],
    ])('keeps the room’s values on a log-out by %s', (_, reducer) => {
      const changes = { count: 2, items: ['a'] }
      expect(run(changes, reducer, { theme: 'dark' })).toEqual({ ...start(), ...changes })
    })

    it.each([
      ['an assignment', { count: 1 }, (state) => void (state.count = 0)],
      ['a spread', { count: 1 }, (state) => ({ ...state, count: 0 })],
      ['a count', { count: 1 }, ({ count }) => ({ ...start(), count: Math.max(0, count - 1) })],
      ['a toggle', { on: false }, ({ on }) => ({ ...start(), on: !on })],
      ['a filter', { items: [0] }, ({ items }) => ({ ...start(), items: items.filter(Boolean) })],
      [
        'a copy of the other fields',
        { count: 1 },
        ({ on, items, theme }) => ({ count: 0, on, items, theme }),
      ],
      ['the payload', { count: 1 }, (_, { payload }) => payload],
    ])('shares a return to the initial values by %s', (_, changes, reducer) => {
      expect(run(changes, reducer, start())).toEqual(start())
    })
  })
})

it('keeps the undo history of a slice in `keep`', () => {
  const [ann] = createPair({ board: createBoard({ undo: true }) })
  ann.store.dispatch(resetStore({ keep: [ann.board] }))
  expect(ann.board.canUndo(ann.store.getState())).toBe(true)
})

it('shows nothing of the room after leaving it', () => {
  const [ann, bob] = connect(...createPair())
  ann.sync.setDoc(undefined)
  ann.store.dispatch(resetStore())
  bob.send('added', { id: 'c' })
  expect([ann.cards(), ann.errors, bob.cards().length]).toEqual([[], [], 3])
})

it('warns that a slice’s own action cannot empty the room by returning the initial state', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  const ann = createClient({
    board: createBoard({}, { initialState, reducers: { added: table.addOne, cleared: () => initialState } }),
  })
  ann.send('added', { id: 'a' })
  ann.send('cleared')
  expect([ann.cards().length, warn.mock.calls.join()]).toEqual([1, expect.stringContaining('removeAll')])
})

function memoryStorage() {
  const items = new Map()
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  }
}

it('works beside persist, which stores other slices', async () => {
  const storage = memoryStorage()
  const theme = createSlice({
    name: 'theme',
    initialState: 'light',
    reducers: { set: (_, { payload }) => payload },
  })
  const [bob] = createPair()
  const seen = []
  for (const _ of [1, 2]) {
    const [board, persistence] = [createBoard(), persist({ key: 'app', storage, slices: [theme] })]
    const ann = createClient({ board, doc: bob.doc, slices: [board, theme], plugins: [persistence] })
    await persistence.ready
    seen.push([ann.store.getState().theme, ann.cards().length, ann.errors])
    ann.store.dispatch(theme.actions.set('dark'))
    await persistence.flush()
    ann.store.dispose()
  }
  expect([seen, bob.sent]).toEqual([
    [
      ['light', 2, []],
      ['dark', 2, []],
    ],
    [],
  ])
})

it('leaves the room in every tab, if an effect answers the resetStore that persist passes on', async () => {
  // Persist opens its channel only in a browser.
  for (const name of ['window', 'document']) vi.stubGlobal(name, new EventTarget())
  const storage = memoryStorage()
  const theme = createSlice({ name: 'theme', initialState: 'light', reducers: {} })
  const tabs = [1, 2].map(() => {
    const [board, persistence] = [createBoard(), persist({ key: 'tabs', storage, slices: [theme] })]
    const leave = createEffect(
      'leave',
      ({ on }) => on(resetStore).pipe(tap(() => tab.sync.setDoc(undefined))),
      {
        dispatch: false,
      },
    )
    const tab = createClient({ board, slices: [board, theme], plugins: [persistence], effects: [leave] })
    return { ...tab, persistence }
  })
  const [bob] = connect(createClient(), ...tabs)
  await Promise.all(tabs.map(({ persistence }) => persistence.ready))
  bob.send('added', { id: 'a' })
  expect(tabs[1].cards()).toHaveLength(1)
  tabs[0].store.dispatch(resetStore())
  await tabs[0].persistence.flush()
  await vi.waitFor(() => expect(tabs[1].cards()).toEqual([]))
  expect([tabs[0].cards(), bob.cards(), tabs.flatMap(({ errors, sent }) => [...errors, ...sent])]).toEqual([
    [],
    [{ id: 'a' }],
    [],
  ])
  for (const { store } of tabs) store.dispose()
})

it('never writes stored state to the room, as from the time before a slice was shared', async () => {
  const storage = memoryStorage()
  const open = () => persist({ key: 'app', storage, slices: [createPlainBoard()] })
  const earlier = open()
  const old = createClient({ plugins: [earlier] })
  await earlier.ready
  old.send('added', { id: 'stale' })
  await earlier.flush()
  old.store.dispose()

  const [[bob], later] = [createPair(), open()]
  const ann = createClient({ doc: bob.doc, plugins: [later] })
  await later.ready
  expect(ann.actions.map(({ type }) => type)).toContain('@@millrace/restored')
  expect([ann.cards(), bob.sent]).toEqual([bob.cards(), []])
  ann.store.dispose()
})
