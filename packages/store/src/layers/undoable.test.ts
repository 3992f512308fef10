import { expect, it } from 'vitest'
import { collect, fakeServer, microtasks } from '../../test/fixtures.ts'
import { createSlice, createStore, createTask, optimistic, selectPath, undoable } from '../index.ts'

const plain = createSlice({
  name: 'note',
  initialState: { text: '', likes: 0 },
  reducers: {
    typed: (state, { payload }) => void (state.text = payload),
    liked: (state) => void state.likes++,
    reset: () => ({ text: '', likes: 0 }),
  },
})
const { typed, liked, reset } = plain.actions

function setUp(options) {
  const note = undoable(plain, options)
  const store = createStore({ slices: [note] })
  return {
    ...note.actions,
    store,
    send: (...actions) => actions.forEach(store.dispatch),
    texts: collect(store.select(selectPath(plain.selectSlice, 'text'))),
    can: () => [note.canUndo(store.getState()), note.canRedo(store.getState())],
  }
}

it('undoes and redoes under the slice’s own selectors, and forgets the future at a new step', () => {
  const { send, undo, redo, clearHistory, texts, can } = setUp()
  expect(can()).toEqual([false, false])
  send(undo(), typed('a'), typed('a'), typed('b'), reset(), undo(), undo(), redo(), undo())
  expect(can()).toEqual([true, true])
  send(typed('c'), redo())
  expect([texts, can()]).toEqual([
    ['', 'a', 'b', '', 'b', 'a', 'b', 'a', 'c'],
    [true, false],
  ])
  send(clearHistory())
  expect(can()).toEqual([false, false])
})

it('keeps at most `limit` steps', () => {
  const { send, undo, texts } = setUp({ limit: 2 })
  send(...[...'abcd'].map(typed), undo(), undo(), undo())
  expect(texts.slice(5)).toEqual(['c', 'b'])
})

it('keeps what other actions did through undo and redo', () => {
  const { store, send, undo, redo } = setUp({ filter: typed.match })
  send(typed('a'), liked(), undo())
  expect(store.getState().note).toMatchObject({ text: '', likes: 1 })
  send(liked(), redo())
  expect(store.getState().note).toMatchObject({ text: 'a', likes: 2 })
})

it('makes one step of a typed word, and a new one after an undo', () => {
  const { send, undo, texts } = setUp({ groupBy: ({ payload }) => payload.split(' ').length })
  send(...['m', 'my', 'my ', 'my c', 'my cat'].map(typed), undo(), typed('myth'), undo(), undo())
  expect(texts.slice(6)).toEqual(['my', 'myth', 'my', ''])
})

it('works under optimistic, and says so when it is put over it', async () => {
  const server = fakeServer()
  const like = createTask('like', { run: server.run })
  const note = optimistic(undoable(plain), (builder) => builder.addCase(like, (state) => void state.likes++))
  const store = createStore({ slices: [note], effects: [like] })
  for (const action of [typed('a'), like(), note.actions.undo()]) store.dispatch(action)
  expect(store.getState().note).toMatchObject({ text: '', likes: 1 })
  server.calls[0].fail(new Error('no'))
  await microtasks()
  expect([store.getState().note.likes, note.canRedo(store.getState())]).toEqual([0, true])
  expect(() => undoable(optimistic(plain, () => {}))).toThrow(/optimistic\(undoable/)
})

it('keeps its history on view under a pending change that returns a new state', () => {
  const rename = createTask('rename', { run: fakeServer().run })
  const note = optimistic(undoable(plain), (builder) =>
    builder.addCase(rename, (_, { payload }) => ({ text: payload, likes: 0 })),
  )
  const store = createStore({ slices: [note], effects: [rename] })
  for (const action of [typed('a'), rename('b')]) store.dispatch(action)
  expect([store.getState().note.text, note.canUndo(store.getState())]).toEqual(['b', true])
  store.dispatch(note.actions.undo())
  expect([store.getState().note.text, note.canRedo(store.getState())]).toEqual(['b', true])
})
