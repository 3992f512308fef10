import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { collect, fakeServer, microtasks } from '../../test/fixtures.ts'
import { createCollection, createSlice, createStore, createTask, optimistic } from '../index.ts'

const table = createCollection()

function setUp(rows = [{ id: 'a', title: 'A' }], taskOptions = {}) {
  const server = fakeServer()
  const save = createTask('save', { run: server.run, cancelOn: ['stop'], ...taskOptions })
  const guess = vi.fn(table.upsertOne)
  const plain = createSlice({
    name: 'cards',
    initialState: table.getInitialState({}, rows),
    reducers: { polled: table.setAll },
    extraReducers: (builder) => builder.addCase(save.fulfilled, table.upsertOne),
  })
  const cards = optimistic(plain, (builder) => builder.addCase(save, guess))
  const store = createStore({ slices: [cards], effects: [save] })
  const selectors = table.getSelectors(plain.selectSlice)
  return { store, server, save, cards, guess, ...selectors, all: () => selectors.selectAll(store.getState()) }
}

it('takes back a failed write alone, with the fields that it added', async () => {
  const { store, server, save, cards, all } = setUp()
  store.dispatch(save({ id: 'a', title: 'B', colour: 'red' }))
  store.dispatch(save({ id: 'a', done: true }))
  expect(all()).toEqual([{ id: 'a', title: 'B', colour: 'red', done: true }])
  server.calls[0].fail(new Error('no'))
  await microtasks()
  expect(all()).toStrictEqual([{ id: 'a', title: 'A', done: true }])
  expect(cards.selectPending(store.getState())).toMatchObject([{ payload: { done: true } }])
  store.dispatch({ type: 'stop' })
  expect(store.getState().cards).toStrictEqual(cards.getInitialState())
})

it('takes back a dropped write', () => {
  const { store, save, all } = setUp([], { concurrency: 'exhaust' })
  for (const id of ['a', 'b']) store.dispatch(save({ id }))
  expect(all()).toEqual([{ id: 'a' }])
})

it('keeps a pending edit over a poll, and lets the answer replace a temporary id', async () => {
  const { store, server, save, cards, all } = setUp()
  store.dispatch(save({ id: 'temp', title: 'New' }))
  store.dispatch(cards.actions.polled([{ id: 'b' }]))
  expect(all()).toEqual([{ id: 'b' }, { id: 'temp', title: 'New' }])
  expect(table.getSelectors(cards.selectConfirmed).selectAll(store.getState())).toEqual([{ id: 'b' }])
  server.calls[0].answer({ id: 7, title: 'New' })
  await microtasks()
  expect(all()).toEqual([{ id: 'b' }, { id: 7, title: 'New' }])
})

it('wakes only the subscribers of what changed, among 2,000 records', async () => {
  const { store, server, save, byId, selectIds } = setUp(Array.from({ length: 2000 }, (_, id) => ({ id })))
  for (const change of [{ id: 1, n: 1 }, { id: 2, n: 2 }, { id: 'new' }]) store.dispatch(save(change))
  const woken = []
  for (const id of selectIds(store.getState())) store.subscribe(() => woken.push(id), byId(id))
  const lists = collect(store.select(selectIds))
  server.calls[0].fail(new Error('no'))
  server.calls[2].answer({ id: 'new' })
  server.calls[1].answer({ id: 2, n: 2 })
  await microtasks()
  expect([woken, lists.length]).toEqual([[1], 1])
})

it('does not apply a backlog again for each answer', async () => {
  const { store, save, guess, all } = setUp([], { concurrency: 'concat', run: async (card) => card })
  for (let id = 0; id < 200; id++) store.dispatch(save({ id }))
  await store.settled()
  expect([all().length, guess.mock.calls.length]).toEqual([200, 400])
})

it('refuses a request whose change throws, and skips one that no longer fits', () => {
  const { store, server, save, cards, guess, all } = setUp()
  guess.mockImplementation(
    (state, { payload }) => void table.setOne(state, { id: table.getOne(state, payload).id }),
  )
  expect(() => store.dispatch(save('missing'))).toThrow()
  store.dispatch(save('a'))
  store.dispatch(cards.actions.polled([]))
  expect([server.payloads(), all()]).toEqual([['a'], []])
})

it('refuses a slice that is already optimistic', () => {
  expect(() => optimistic(setUp().cards, () => {})).toThrow(/"cards" is already optimistic/)
})

it('names a slice whose state is no object', () => {
  const list = optimistic(createSlice({ name: 'list', initialState: [], reducers: {} }), () => {})
  expect(() => createStore({ slices: [list] })).toThrow(/optimistic.*"list".*Array/)
})

it('always shows the confirmed records with the pending changes on top', async () => {
  const change = fc.record(
    { id: fc.nat(50), a: fc.nat(2), b: fc.nat(2) },
    { requiredKeys: ['id'], noNullPrototype: true },
  )
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('save'), change) },
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom('accept', 'amend', 'refuse'), fc.nat(2), change) },
    {
      weight: 1,
      arbitrary: fc.tuple(
        fc.constant('poll'),
        fc.uniqueArray(change, { selector: ({ id }) => id, maxLength: 45, size: 'max' }),
      ),
    },
    { weight: 1, arbitrary: fc.constant(['stop']) },
  )
  const upsert = (rows, row) =>
    rows.some(({ id }) => id === row.id)
      ? rows.map((old) => (old.id === row.id ? { ...old, ...row } : old))
      : [...rows, row]

  const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
    const { store, server, save, cards, all, byId } = setUp([])
    const seen = collect(store.select(byId(3)))
    let confirmed = []
    let pending = []
    for (const [kind, argument, amended] of steps) {
      if (kind === 'save') {
        store.dispatch(save(argument))
        pending.push(server.calls.at(-1))
      } else if (kind === 'poll') {
        store.dispatch(cards.actions.polled(argument))
        confirmed = argument
      } else if (kind === 'stop') {
        store.dispatch({ type: 'stop' })
        pending = []
      } else {
        const [call] = pending.splice(argument, 1)
        const answer = kind === 'accept' ? call?.payload : amended
        if (call && kind !== 'refuse') confirmed = upsert(confirmed, answer)
        call?.[kind === 'refuse' ? 'fail' : 'answer'](answer)
        await microtasks()
      }
      const expected = pending.map(({ payload }) => payload).reduce(upsert, confirmed)
      expect(all()).toStrictEqual(expected)
      expect(seen.at(-1)).toStrictEqual(expected.find(({ id }) => id === 3))
    }
  })
  await fc.assert(property, { seed: 8, numRuns: 150 })
})
