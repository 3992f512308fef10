import { immerable } from 'immer'
import { describe, expect, it } from 'vitest'
import { fakeServer, inProduction, warnings } from '../../test/fixtures.ts'
import { createCollection, createSlice, createStore, createTask, optimistic, undoable } from '../index.ts'

class Cart {
  items = []
  total = 0
}

const boxOf = (initialState, options) =>
  createSlice({
    name: 'box',
    initialState,
    reducers: { edit: (state, { payload }) => payload(state) },
    ...options,
  })

function setUp(box, options) {
  const store = createStore({ slices: [box], ...options })
  return {
    store,
    state: () => store.getState().box,
    edit: (recipe) => store.dispatch(box.actions.edit((state) => void recipe(state))),
    set: (state) => store.dispatch(box.actions.edit(() => state)),
    tick: () => store.dispatch({ type: 'tick' }),
  }
}

describe('a reducer that edits what is no draft', () => {
  it.each([
    [
      'state.box.cart.total, inside an instance of Cart',
      () => ({ cart: new Cart() }),
      (state) => state.cart.total++,
    ],
    [
      'state.box.cart.items, inside an instance of Cart',
      () => ({ cart: new Cart() }),
      (state) => state.cart.items.push(1),
    ],
    [
      'state.box.list[0].at, inside an instance of Date',
      () => ({ list: [{ at: new Date(0) }] }),
      (state) => state.list[0].at.setFullYear(2000),
    ],
    [
      'state.box.bytes[1], inside an instance of Uint8Array',
      () => ({ bytes: new Uint8Array(2) }),
      (state) => state.bytes[1]++,
    ],
    [
      'state.box.map.a.total',
      () => ({ map: new Map([['a', new Cart()]]) }),
      (state) => state.map.get('a').total++,
    ],
  ])('is warned of once: %s', (text, initialState, recipe) => {
    const said = warnings()
    const { edit, tick } = setUp(boxOf(initialState))
    tick()
    expect(said).toEqual([])
    edit(recipe)
    edit(recipe)
    expect(said).toEqual([expect.stringContaining(text)])
    expect(said[0]).toMatch(/"box\/edit", so no subscriber was notified.*Replace it/)
  })

  it('is not warned of for an instance that is replaced, or that immer can draft', () => {
    const said = warnings()
    const { edit, state } = setUp(
      boxOf({ at: new Date(0), cart: Object.assign(new Cart(), { [immerable]: true }) }),
    )
    edit((state) => (state.at = new Date(1)))
    edit((state) => state.cart.total++)
    expect([state().cart.total, said]).toEqual([1, []])
  })

  it('is told of editAll when it writes to the result of selectAll', () => {
    const table = createCollection()
    const { selectAll } = table.getSelectors()
    const { edit } = setUp(boxOf(table.getInitialState(undefined, [{ id: 1, done: false }])))
    expect(() => edit((state) => (selectAll(state)[0].done = true))).toThrow(
      /"box\/edit".*editOne or editAll/,
    )
  })
})

describe('data that is not frozen, and is mutated from outside', () => {
  const ways = {
    'preloaded state': (data) => setUp(boxOf({}), { preloadedState: { box: data } }),
    'a payload that replaces null': (data) => {
      const app = setUp(boxOf(null))
      app.set(data)
      return app
    },
    'a payload that is frozen only at its top': (data) => {
      const app = setUp(boxOf({}))
      app.set(Object.freeze(data))
      return app
    },
    'a plain Redux reducer': (data) => setUp({ name: 'box', reducer: (state = data) => state }),
    'a root reducer': (data) =>
      setUp(undefined, { slices: undefined, reducer: (state = { box: data }) => state }),
  }

  it.each(Object.keys(ways))('is warned of, and does not throw, after %s', (way) => {
    const said = warnings()
    const data = { tags: ['a'] }
    const { tick } = ways[way](data)
    data.tags.push('b')
    tick()
    expect(said).toEqual([
      expect.stringMatching(/state.box.tags was mutated in place, during or before "tick"/),
    ])
  })

  it('is not looked for in production', () => {
    const said = warnings()
    inProduction()
    const data = { tags: [] }
    const { tick } = ways['preloaded state'](data)
    data.tags.push('b')
    tick()
    expect(said).toEqual([])
  })

  it('is found in a large state over several actions, each of which reads a fixed part', () => {
    const said = warnings()
    let reads = 0
    const dates = Array.from({ length: 5000 }, (_, n) => new Date(n))
    for (const date of dates) Object.defineProperty(date, 'getTime', { value: () => ++reads && +date })
    const table = createCollection()
    const { edit } = setUp(
      boxOf(
        table.getInitialState(
          undefined,
          dates.map((at, id) => ({ id, at })),
        ),
      ),
    )
    dates[4000].setTime(1)
    for (let n = 0; n < 100; n++) {
      reads = 0
      edit((state) => table.updateOne(state, { id: n, changes: { n } }))
      expect(reads).toBeLessThan(500)
    }
    expect(said).toEqual([expect.stringMatching(/\.at, inside an instance of Date/)])
  })
})

describe('freeze: false', () => {
  const save = createTask('save', { run: fakeServer().run })
  const table = createCollection()
  const layers = {
    'a slice': (slice) => slice,
    'an undoable slice': undoable,
    'an optimistic slice': (slice) =>
      optimistic(undoable(slice), (builder) =>
        builder.addCase(save, (state, { payload }) => void (state.guess = payload)),
      ),
  }

  it.each(Object.keys(layers))('lets a library write to the data of %s, with no warning', (layer) => {
    const said = warnings()
    const box = layers[layer](
      boxOf(() => table.getInitialState({ series: [1] }, [{ id: 'a' }]), { freeze: false }),
    )
    const other = createSlice({ name: 'other', initialState: { list: [] }, reducers: {} })
    const { store, edit, state, tick } = setUp(box, { slices: [box, other], effects: [save] })
    store.dispatch(save({}))
    edit((state) => table.addOne(state, { id: 'b' }))
    edit((state) => state.series.push(2))
    const parts = () => [
      state().series,
      table.getOne(state(), 'a'),
      table.getOne(state(), 'b'),
      state().guess ?? {},
    ]
    for (const part of parts()) part.chart = {}
    store.dispatch({ type: '@@millrace/restored', payload: { box: table.getInitialState({ series: [3] }) } })
    state().series.chart = {}
    tick()
    expect(said).toEqual([])
    expect(Object.isFrozen(store.getState().other.list)).toBe(true)
  })
})

it('does not run out of memory on the holes of a sparse array', { tags: 'slow' }, () => {
  const { set, state } = setUp(boxOf({}))
  set({ byNumber: Object.assign([], { 50000000: 'last' }) })
  expect(state().byNumber[5e7]).toBe('last')
})
