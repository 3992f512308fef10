import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { collect, fail, fakeServer, microtasks, warnings } from '../../test/fixtures.ts'
import { collectGarbage } from '../../test/garbage.ts'
import {
  createAggregate,
  createCollection,
  createGroups,
  createSlice,
  createStore,
  createTask,
  createView,
  optimistic,
  undoable,
} from '../index.ts'

const table = createCollection()
const makeCards = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, title: '', column: id % 3, position: id, points: 1 }))

function board(count = 3000, wrap = (slice) => slice) {
  const slice = wrap(
    createSlice({
      name: 'cards',
      initialState: table.getInitialState(undefined, makeCards(count)),
      reducers: {
        edited: table.updateOne,
        loaded: table.setAll,
        added: table.addOne,
        addedMany: table.addMany,
      },
    }),
  )
  const calls = { where: [], key: [], value: [], compared: 0 }
  const noting = (name, read) => (card) => calls[name].push(card.id) && read(card)
  const all = table.getSelectors(slice.selectSlice)
  const open = createView(all, {
    where: noting('where', (card) => (card.title === 'bad' ? fail('bad card') : !card.archived)),
    sortComparer: (a, b) => ++calls.compared && a.position - b.position,
  })
  const columns = createGroups(
    open,
    noting('key', (card) => card.column),
  )
  const selectPoints = createAggregate(open, {
    value: noting('value', (card) => card.points),
    combine: (a, b) => a + b,
    empty: 0,
  })
  const screen = [
    selectPoints,
    columns.selectKeys,
    ...[0, 1, 2].flatMap((key) => [columns.get(key).selectRange(0, 50), columns.get(key).selectTotal]),
  ]

  function openStore({ subscribed = true, ...options } = {}) {
    const errors = []
    const store = createStore({
      slices: [slice],
      onError: (error, { source }) => errors.push([source, error.message]),
      ...options,
    })
    const woken = []
    if (subscribed) for (const selector of screen) store.subscribe(() => woken.push(selector), selector)
    const read = () => screen.map((selector) => selector(store.getState()))
    /** Returns the callbacks' calls for this action, and for reading the screen after it. */
    function send(action) {
      Object.assign(calls, { where: [], key: [], value: [], compared: 0 })
      woken.length = 0
      store.dispatch(action)
      read()
      return { ...calls }
    }
    read()
    return {
      store,
      errors,
      woken,
      read,
      send,
      edit: (id, changes) => send(slice.actions.edited({ id, changes })),
    }
  }
  return { slice, all, open, columns, selectPoints, openStore }
}

describe.each([true, false])('with subscribers: %s', (subscribed) => {
  it('calls the callbacks for the edited record only, and keeps every list', () => {
    const { edit, read, woken } = board().openStore({ subscribed })
    const before = read()
    expect(edit(7, { title: 'new' })).toEqual({ where: [7], key: [7], value: [7], compared: 10 })
    expect(read().filter((value, at) => value !== before[at])).toEqual([])
    expect(woken).toEqual([])
  })

  it('moves or adds a record with a few comparisons, and keeps a range that it does not touch', () => {
    const { slice, openStore } = board()
    const { edit, send, read } = openStore({ subscribed })
    const [, keys, firstRange] = read()
    const moved = edit(2001, { column: 1, position: -1 })
    const added = send(slice.actions.added({ id: 'x', column: 2, position: 900, points: 1 }))
    expect([moved.where, added.where]).toEqual([[2001], ['x']])
    expect(Math.max(moved.compared, added.compared)).toBeLessThan(70)
    expect(read()[1]).toBe(keys)
    expect(read()[2]).toBe(firstRange)
    expect([read()[3], read()[4][0]]).toEqual([999, 2001])
  })

  it('looks only at the new records of a large batch', () => {
    const { slice, openStore } = board()
    const batch = makeCards(3400).slice(3000)
    expect(openStore({ subscribed }).send(slice.actions.addedMany(batch)).where).toHaveLength(400)
  })

  it('keeps no result alive for each state of an undo history', async () => {
    const { slice, open, openStore } = board(100, undoable)
    const { store, edit } = openStore({ subscribed })
    if (subscribed) store.subscribe(() => {}, open.selectIds)
    const refs = makeCards(30).map(({ id }) => {
      edit(id, { position: -id - 1 })
      return new WeakRef(open.selectIds(store.getState()))
    })
    await collectGarbage()
    expect(refs.filter((ref) => ref.deref()).length).toBeLessThan(8)
    store.dispatch(slice.actions.undo())
    expect(open.selectIds(store.getState())[0]).toBe(28)
  })

  it.each(['the same', 'different'])(
    'keeps the cost of each store apart when they start from %s records',
    (kind) => {
      const { slice, openStore } = board()
      const stores = [0, 1, 2].map(() => openStore({ subscribed }))
      if (kind === 'different') for (const { send } of stores) send(slice.actions.loaded(makeCards(3000)))
      for (let round = 0; round < 60; round++) {
        for (const [at, { edit }] of stores.entries()) {
          const id = at * 1000 + round
          const { where } = edit(id, { position: -id })
          if (round > 1) expect(where).toEqual([id])
        }
      }
    },
  )

  it('fails while a callback throws, and recovers with no rebuild', () => {
    const { slice, columns, openStore } = board()
    const { store, errors, edit } = openStore({ subscribed })
    const { selectTotal } = columns.get(0)
    const totals = subscribed ? collect(store.select(selectTotal)) : []
    store.dispatch(slice.actions.edited({ id: 3, changes: { title: 'bad' } }))
    expect(() => selectTotal(store.getState())).toThrow('bad card')
    expect(edit(3, { title: '', archived: true }).where).toEqual([3])
    expect(selectTotal(store.getState())).toBe(999)
    if (subscribed) expect([errors, totals]).toEqual([[['subscriber', 'bad card']], [1000, 999]])
  })
})

it('calls no callback but the comparer when setAll brings the same records in another order', () => {
  const { slice, all, openStore } = board()
  const { store, send, woken } = openStore()
  expect(send(slice.actions.loaded(all.selectAll(store.getState()).toReversed()))).toMatchObject({
    where: [],
    key: [],
    value: [],
  })
  expect(woken).toEqual([])
})

it('shows an optimistic move, and its rollback', async () => {
  const server = fakeServer()
  const move = createTask('move', { run: server.run })
  const { columns, openStore } = board(100, (slice) =>
    optimistic(slice, (builder) => builder.addCase(move, table.updateOne)),
  )
  const { store } = openStore({ effects: [move] })
  const firsts = collect(store.select(columns.get(1).selectRange(0, 2)))
  store.dispatch(move({ id: 0, changes: { column: 1 } }))
  server.calls[0].fail(new Error('no'))
  await microtasks()
  expect(firsts).toEqual([
    [1, 4],
    [0, 1],
    [1, 4],
  ])
})

it('wakes only the groups that change, among thousands', () => {
  const { slice, all } = board()
  const groups = createGroups(all, (card) => card.position)
  const store = createStore({ slices: [slice] })
  const woken = []
  for (let key = 0; key < 3000; key++) store.subscribe(() => woken.push(key), groups.get(key).selectIds)
  store.dispatch(slice.actions.edited({ id: 5, changes: { position: 9 } }))
  expect([woken, groups.get(9).selectIds(store.getState())]).toEqual([
    [5, 9],
    [5, 9],
  ])
})

it('works on a draft inside a reducer', () => {
  const view = createView(table.getSelectors(), { where: (card) => card.column === 0 })
  const { reducer } = createSlice({
    name: 'cards',
    initialState: table.getInitialState({ totals: [] }, makeCards(9)),
    reducers: {
      archived(state) {
        state.totals.push(view.selectTotal(state))
        table.removeMany(state, view.selectRange(0, 2)(state))
        state.totals.push(view.selectTotal(state))
      },
    },
  })
  expect(reducer(undefined, { type: 'cards/archived' }).totals).toEqual([3, 1])
})

it('loses no record to a comparer that returns NaN', () => {
  const view = createView(table.getSelectors(), { sortComparer: (a, b) => a.position - b.position })
  let state = table.getInitialState(
    undefined,
    makeCards(200).map((card) => ({ ...card, position: card.id % 2 ? undefined : -card.id })),
  )
  for (let id = 0; id < 200; id++) {
    expect(view.selectIds(state).toSorted((a, b) => a - b)).toEqual(table.getSelectors().selectIds(state))
    state = table.removeOne(state, (id * 7) % 200)
  }
})

it('does not let a caller who sorts selectAll reorder the next one', () => {
  const { selectAll } = table.getSelectors()
  const state = table.getInitialState(undefined, makeCards(3))
  selectAll(state).reverse()
  expect(
    selectAll(table.updateOne(state, { id: 0, changes: { title: 'x' } })).map((card) => card.id + card.title),
  ).toEqual(['0x', '1', '2'])
})

describe('a comparer', () => {
  const all = table.getSelectors()
  const threeWay = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

  it.each([
    ['gives NaN', (a, b) => a.position - b.position],
    ['gives 0', (a, b) => threeWay(a.position, b.position)],
    ['goes by another field', (a, b) => a.position - b.position || a.title.localeCompare(b.title)],
    ['throws', (a, b) => a.position.valueOf() - b.position],
  ])('that %s for a missing field sorts right once the field is there', (_, sortComparer) => {
    const view = createView(all, { sortComparer })
    let state = table.getInitialState(undefined, makeCards(100))
    view.selectIds(state)
    state = table.addOne(state, { id: 'new', title: '' })
    try {
      view.selectIds(state)
    } catch {}
    state = table.updateOne(state, { id: 'new', changes: { position: 1.5 } })
    expect(view.selectRange(0, 4)(state)).toEqual([0, 1, 'new', 2])
  })

  it('that gives NaN puts such records last', () => {
    const view = createView(all, { sortComparer: (a, b) => b.position - a.position })
    const state = table.getInitialState(undefined, [
      { id: 'x' },
      ...makeCards(2),
      { id: 'y' },
      { id: 5, position: 5 },
    ])
    expect(view.selectIds(state)).toEqual([5, 1, 0, 'x', 'y'])
  })

  it.each([(a, b) => (a.column < b.column ? -1 : 1), (a, b) => (a.column > b.column ? 1 : -1)])(
    'that never gives 0 keeps ties in order, and costs no more than a few calls: %#',
    (compare) => {
      const sortComparer = vi.fn(compare)
      const view = createView(all, { sortComparer })
      const state = table.getInitialState(undefined, makeCards(300))
      const ids = view.selectIds(state)
      expect(ids.slice(0, 3)).toEqual([0, 3, 6])
      sortComparer.mockClear()
      expect(view.selectIds(table.updateOne(state, { id: 3, changes: { title: 'x' } }))).toBe(ids)
      expect(sortComparer.mock.calls.length).toBeLessThan(20)
    },
  )
})

it('combines few values for an edit, and none if a value that is an object stays alike', () => {
  const combine = vi.fn((a, b) => ({ sum: a.sum + b.sum }))
  const select = createAggregate(table.getSelectors(), {
    value: (card) => ({ sum: card.points }),
    combine,
    empty: null,
  })
  let state = table.getInitialState(undefined, makeCards(3000))
  const first = select(state)
  state = table.updateOne(state, { id: 3, changes: { title: 'x' } })
  expect(select(state)).toBe(first)
  combine.mockClear()
  expect(select(table.updateOne(state, { id: 3, changes: { points: 3 } }))).toEqual({ sum: 3002 })
  expect(combine.mock.calls.length).toBeLessThan(100)
})

describe('memory', () => {
  it('frees the records that setAll has replaced', async () => {
    const { slice, openStore } = board(0)
    const { send, read } = openStore()
    const ref = (() => {
      const cards = makeCards(100)
      send(slice.actions.loaded(cards))
      return new WeakRef(cards[50])
    })()
    for (let poll = 0; poll < 6; poll++) send(slice.actions.loaded(makeCards(100)))
    await collectGarbage()
    expect([ref.deref(), read()[0]]).toEqual([undefined, 100])
  })

  it('keeps a group’s selectors the same while one of them is held', async () => {
    const { columns } = board(9)
    const held = columns.get('new').selectRange(0, 5)
    await collectGarbage()
    expect(columns.get('new').selectRange(0, 5)).toBe(held)
  })

  it('frees a view that nothing uses, although its state lives', async () => {
    const { slice, all } = board(100)
    const store = createStore({ slices: [slice] })
    const refs = (() => {
      const where = () => true
      const { selectIds } = createGroups(createView(all, { where }), (card) => card.column).get(0)
      store.select(selectIds).subscribe().unsubscribe()
      return [new WeakRef(where), new WeakRef(selectIds(store.getState()))]
    })()
    await collectGarbage()
    expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined])
    store.dispose()
  })

  it('frees the records of a store that has gone, although the view lives', async () => {
    const { slice, openStore } = board(0)
    const ref = (() => {
      const cards = makeCards(100)
      openStore().send(slice.actions.loaded(cards))
      return new WeakRef(cards[0])
    })()
    await collectGarbage()
    expect([ref.deref(), openStore().read()[0]]).toEqual([undefined, 0])
  })

  it('works with no WeakRef, and still wakes a subscriber whose selector it has let go', () => {
    vi.stubGlobal('WeakRef', undefined)
    onTestFinished(() => vi.unstubAllGlobals())
    const { slice, all } = board(3)
    const store = createStore({ slices: [slice] })
    const first = all.byId(0)
    const [early, late] = [vi.fn(), vi.fn()]
    store.subscribe(early, first)
    for (let id = 1; id < 50_000; id++) all.byId(id)
    expect(all.byId(0)).not.toBe(first)
    store.subscribe(late, all.byId(0))
    store.dispatch(slice.actions.edited({ id: 0, changes: { title: 'x' } }))
    expect([early.mock.calls.length, late.mock.calls.length]).toEqual([1, 1])
  })
})

describe('a mistake', () => {
  const all = table.getSelectors()
  const state = table.getInitialState(undefined, [{ id: 1, at: new Date() }])

  it.each([
    [/createView got a function as its source.*getSelectors/, () => createView(all.selectAll)],
    [/createGroups got an object.* as its source/, () => createGroups(table, () => 1)],
    [/a function as `options`/, () => createView(all, () => true)],
    [/as `where`. It must be a function/, () => createView(all, { where: { done: true } })],
    [/as `inputs`. It must be an array/, () => createView(all, { inputs: all.selectTotal })],
    [/undefined instead of a selector/, () => createView(all, { inputs: [undefined] })],
    [/got null as `options`/, () => createView(all, null)],
    [/only createView takes inputs/, () => createGroups(all, () => 1, { inputs: [] })],
    [/a string as `key`/, () => createGroups(all, 'column')],
    [
      /an instance of Date as the key of a group/,
      () => createGroups(all, (card) => card.at).selectKeys(state),
    ],
    [/undefined as `combine`/, () => createAggregate(all, { value: Number, empty: 0 })],
    [/selectRange got NaN/, () => createView(all).selectRange(0, Number.NaN)],
  ])('is named: %s', (text, act) => {
    expect(act).toThrow(text)
  })

  it('in an option’s name is warned of', () => {
    const said = warnings()
    createView(all, { filter: () => true })
    expect(said).toEqual([expect.stringMatching(/ignores the option `filter`.*where/)])
  })
})
