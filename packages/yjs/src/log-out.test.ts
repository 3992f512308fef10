import { persist } from '@millrace/persist'
import { createSlice, resetStore } from '@millrace/store'
import { expect, it, vi } from 'vitest'
import { connect, createBoard, createClient, createPair, createPlainBoard, table } from '../test/app.ts'

const initialState = table.getInitialState({ title: 'Untitled', selected: null })
const wiping = (create) => (reducer, preloaded) =>
  create((state, action) => reducer(action.type === 'logout' ? undefined : state, action), preloaded)
const returning = (make) => (builder) => builder.addCase('logout', make)
const lazy = createBoard(
  { undo: true },
  { initialState: () => ({ ...initialState }), extraReducers: returning(() => lazy.getInitialState()) },
)

it.each([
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
