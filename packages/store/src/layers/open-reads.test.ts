import { expect, it, onTestFinished, vi } from 'vitest'
import { createCollection, createSlice, createStore, createTask, optimistic, undoable } from '../index.ts'

function openBoard({ wrap = (slice) => slice, onSaved } = {}) {
  const table = createCollection()
  const polls = []
  const poll = createTask('poll', { run: () => new Promise((resolve) => polls.push(resolve)) })
  const save = createTask('save', { run: async (card) => card })
  const remove = createTask('remove', { run: async (id) => id })
  const plain = createSlice({
    name: 'cards',
    initialState: table.getInitialState({ saves: 0 }, cardsOf('a', 'b', 'c')),
    reducers: {},
    extraReducers: (builder) =>
      builder
        .addCase(poll.fulfilled, table.setAll)
        .addCase(save.fulfilled, onSaved ?? table.setOne)
        .addCase(remove.fulfilled, table.removeOne),
  })
  const cards = optimistic(wrap(plain, save), (builder) => builder.addCase(save, table.setOne), {
    reads: [poll],
  })
  const store = createStore({ slices: [cards], effects: [poll, save, remove] })
  function startPoll() {
    const [ended, answer] = [store.run(poll), polls.at(-1)]
    return (...titles) => answer(cardsOf(...titles)) ?? ended
  }
  const { selectAll } = table.getSelectors(cards.selectSlice)
  const titles = () => selectAll(store.getState()).map(({ title }) => title)
  return { store, cards, poll, save, remove, startPoll, titles }
}

const cardsOf = (...titles) => titles.map((title, id) => ({ id, title }))

it('keeps confirmed writes over the older answer of a polling task, and takes its other news', async () => {
  const { store, save, remove, startPoll, titles } = openBoard()
  const answerOld = startPoll()
  await store.run(save, { id: 0, title: 'saved' })
  await store.run(save, { id: 3, title: 'added' })
  await store.run(remove, 1)
  const answerNew = startPoll()
  await answerOld('a', 'b', 'news')
  expect(titles()).toEqual(['saved', 'news', 'added'])

  await answerNew('changed by another user')
  expect(titles()).toEqual(['changed by another user'])
  expect(store.getState().cards).not.toHaveProperty('@optimistic')
})

it('adds no undo step for a write that it applies again', async () => {
  const wrap = (slice, save) => undoable(slice, { filter: save.fulfilled.match })
  const { store, cards, save, startPoll, titles } = openBoard({ wrap })
  const answer = startPoll()
  await store.run(save, { id: 0, title: 'saved' })
  await answer('a', 'news')
  expect(titles()).toEqual(['saved', 'news'])
  store.dispatch(cards.actions.undo())
  expect([titles(), cards.canUndo(store.getState())]).toEqual([['a', 'news'], false])
})

it('does not count a write twice, and warns that it cannot protect it', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { store, save, startPoll } = openBoard({ onSaved: (state) => void state.saves++ })
  const answer = startPoll()
  await store.run(save, { id: 0, title: 'saved' })
  await answer('a')
  expect(store.getState().cards.saves).toBe(1)
  expect(warn.mock.calls.join()).toContain('"save/fulfilled"')
})

it('stores no open read, keeps it through a restore, and forgets one that is cancelled', async () => {
  const { store, cards, poll, save, startPoll, titles } = openBoard()
  const answer = startPoll()
  await store.run(save, { id: 0, title: 'saved' })
  const stored = cards.reducer.persistedPart(store.getState().cards)
  expect(stored).not.toHaveProperty('@optimistic')
  store.dispatch({ type: '@@millrace/restored', payload: { cards: stored } })
  await answer('a')
  expect(titles()).toEqual(['saved'])

  startPoll()
  store.dispatch(poll.cancel())
  expect(store.getState().cards).not.toHaveProperty('@optimistic')
})
