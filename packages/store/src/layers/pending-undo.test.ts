import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fakeServer, microtasks } from '../../test/fixtures.ts'
import { createCollection, createSlice, createStore, createTask, optimistic, undoable } from '../index.ts'

it('does not bring back a record that the user and then the server have removed', () => {
  const table = createCollection()
  const plain = createSlice({
    name: 'cards',
    initialState: table.getInitialState(undefined, [{ id: 'a' }, { id: 'b' }]),
    reducers: { removed: table.removeOne, removedByServer: table.removeOne },
  })
  const cards = undoable(plain, { filter: plain.actions.removed })
  const { removed, removedByServer, undo } = cards.actions
  const store = createStore({ slices: [cards] })
  for (const action of [removed('a'), removedByServer('a')]) store.dispatch(action)
  const before = store.getState()
  expect(store.dispatch(removedByServer('none')) && store.getState()).toBe(before)
  store.dispatch(undo())
  expect(table.getSelectors(cards.selectSlice).selectIds(store.getState())).toEqual(['b'])
})

it.each([
  ['an edit', { text: 'old' }, (state) => void (state.text = 'new'), { text: 'old' }],
  ['a removal from a list', { ids: [1] }, (state) => void state.ids.splice(0, state.ids.length), { ids: [] }],
  ['a removal from a table', { byId: { a: 1 } }, (state) => void delete state.byId.a, { byId: {} }],
])('undoes what it can when the server repeats %s', (_, initialState, change, expected) => {
  const plain = createSlice({ name: 'note', initialState, reducers: { edited: change, echoed: change } })
  const { reducer, actions } = undoable(plain, { filter: plain.actions.edited })
  const { '@undo': history, ...state } = [actions.edited(), actions.echoed(), actions.undo()].reduce(
    reducer,
    undefined,
  )
  expect([state, history.future.length]).toEqual([expected, 1])
})

function setUp(options) {
  const server = fakeServer()
  const write = createTask('write', { run: server.run })
  const append = (state, { payload }) => void (state.text += payload)
  const plain = createSlice({
    name: 'note',
    initialState: { text: '' },
    reducers: { typed: append },
    extraReducers: (builder) => builder.addCase(write.fulfilled, append),
  })
  const note = optimistic(undoable(plain, options), (builder) => builder.addCase(write, append))
  const store = createStore({ slices: [note], effects: [write] })
  const waiting = () => server.calls.shift()
  const moves = {
    '<': () => store.dispatch(note.actions.undo()),
    '>': () => store.dispatch(note.actions.redo()),
    '+': (call = waiting()) => call?.answer(call.payload),
    '-': () => waiting()?.fail(new Error('no')),
  }
  return {
    can: () => [note.canUndo(store.getState()), note.canRedo(store.getState())],
    state: () => store.getState().note,
    /** A small letter is typed, and a capital is written. < and > undo and redo; + and - answer the oldest write. */
    async play(script) {
      const texts = []
      for (const key of script) {
        if (moves[key]) moves[key]()
        else store.dispatch(/[a-z]/.test(key) ? note.actions.typed(key) : write(key))
        await microtasks()
        texts.push(store.getState().note.text)
      }
      return texts.join(' ')
    },
  }
}

describe('undo while a write is pending', () => {
  it.each([
    ['takes back the write, which redo brings back after its answer', 'aW<+>', 'a aW a a aW'],
    ['keeps the edit before a write that then fails', 'aW<-<', 'a aW a a '],
    ['can be redone before the answer', 'aW<>+<', 'a aW a aW aW a'],
    ['goes on to the edit before it', 'aW<<>>+', 'a aW a  a aW aW'],
    ['takes back a newer edit first', 'aWb<<+', 'a aW abW aW a a'],
    ['takes back the newest of two writes', 'VW<+<+', 'V VW V V  '],
    ['keeps the write away after a new edit', 'W<a+', 'W  a a'],
    ['keeps an undone edit that came before it', 'aW<<+>>', 'a aW a   a aW'],
    ['keeps two undone writes', 'VW<<++>>', 'V VW V    V VW'],
    ['keeps an undone edit that came after it', 'Wb<+><<', 'W bW W W bW W '],
    ['keeps its place among the steps', 'aWb+<<', 'a aW abW abW aW a'],
    ['does not redo an old step over it', 'a<W>+', 'a  W W W'],
  ])('%s', async (_, script, texts) => {
    expect(await setUp().play(script)).toBe(texts)
  })

  it('does not take the group before it along', async () => {
    expect(await setUp({ groupBy: () => 'all' }).play('aW<+')).toBe('a aW a a')
  })

  it('counts the write in canUndo and canRedo', async () => {
    const { play, can } = setUp()
    await play('W')
    expect(can()).toEqual([true, false])
    await play('<')
    expect(can()).toEqual([false, true])
  })

  it('leaves alone a write that `filter` makes no step', async () => {
    expect(await setUp({ filter: ({ type }) => type === 'note/typed' }).play('aW<+')).toBe('a aW W W')
  })

  it('undoes and redoes the same letters whenever the writes succeed', async () => {
    const letters = (text) => [...text].sort().join('')
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...'aW<<>+'), { maxLength: 14 }), async (keys) => {
        const [late, never] = [setUp(), setUp()]
        for (const [at, key] of keys.entries()) {
          const letter = String.fromCharCode(97 + at)
          await late.play({ a: letter, W: letter.toUpperCase() }[key] ?? key)
          if (key !== '+') await never.play({ a: letter, W: letter }[key] ?? key)
          expect(letters(late.state().text.toLowerCase())).toBe(letters(never.state().text))
        }
      }),
      { seed: 1, numRuns: 1000 },
    )
  })

  it('never shows other letters because a write has succeeded, and leaves no data behind', async () => {
    const scripts = fc.array(fc.constantFrom(...'aW<<>+-'), { maxLength: 14 })
    const letters = (text) => [...text].sort().join('')
    await fc.assert(
      fc.asyncProperty(scripts, async (keys) => {
        const { play, state } = setUp()
        for (const [at, key] of [...keys, ...'++++++++++++++'].entries()) {
          const before = state().text
          await play({ a: String.fromCharCode(97 + at), W: String.fromCharCode(65 + at) }[key] ?? key)
          if (key === '+') expect(letters(state().text)).toBe(letters(before))
        }
        expect(state()['@optimistic']).toBeUndefined()
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})
