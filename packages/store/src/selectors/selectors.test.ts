import { describe, expect, it, vi } from 'vitest'
import { added, collect, counter, watchedStore } from '../../test/fixtures.ts'
import { collectGarbage } from '../../test/garbage.ts'
import {
  createCollection,
  createSelector,
  createSlice,
  createStore,
  selectPath,
  shallowEqual,
} from '../index.ts'

const selectCount = selectPath(counter.selectSlice, 'count')
const identity = (state) => state

describe('selectPath', () => {
  it('reads objects, arrays and Maps, and gives undefined where the path ends', () => {
    const state = { list: [{ map: new Map([[1, 'one']]) }], nothing: null, names: {} }
    expect(selectPath(identity, 'list', 0, 'map', 1)(state)).toBe('one')
    expect(selectPath(identity, 'list', 'length')(state)).toBe(1)
    expect(selectPath(identity, 'nothing', 'a', 'b')(state)).toBeUndefined()
    expect(selectPath(identity, 'names', 'constructor')(state)).toBeUndefined()
  })

  it('gives the same function for the same path, however it is put together', async () => {
    const held = selectPath(identity, 'a', 'b')
    await collectGarbage()
    expect(selectPath(selectPath(identity, 'a'), 'b')).toBe(held)
  })

  it('names a path that is given as an array, and a parent that is no selector', () => {
    expect(() => selectPath(identity, ['a', 'b'])).toThrow(/one by one/)
    expect(() => selectPath(undefined, 'a')).toThrow(/undefined instead of a selector/)
  })
})

describe('createSelector', () => {
  it('computes once for each change and store, however many subscribe or call it', () => {
    const combine = vi.fn(({ count }) => ({ double: count * 2 }))
    const selector = createSelector([counter.selectSlice], combine)
    const stores = [1, 2].map((count) =>
      createStore({ slices: [counter], preloadedState: { counter: { count } } }),
    )
    for (const store of [...stores, ...stores]) store.select(selector).subscribe()
    for (const store of stores) store.dispatch(added())
    expect([...stores, ...stores].map((store) => selector(store.getState()).double)).toEqual([4, 6, 4, 6])
    expect(combine).toHaveBeenCalledTimes(4)
  })

  it('emits once for an action, and never sees a mix of two states', () => {
    const { store } = watchedStore()
    const negative = createSelector([createSelector([selectCount], (count) => count)], (count) => 0 - count)
    const pairs = []
    const emitted = collect(
      store.select(createSelector([selectCount, negative], (...pair) => pairs.push(pair))),
    )
    store.dispatch(added(5))
    expect(pairs).toEqual([
      [0, 0],
      [5, -5],
    ])
    expect(emitted).toEqual([1, 2])
  })

  it('asks a shared input once, however many paths lead to it', () => {
    const read = vi.fn((state) => state.n)
    let selector = createSelector([read], identity)
    for (let depth = 0; depth < 12; depth++) selector = createSelector([selector, selector], (a, b) => a + b)
    expect(selector({ n: 1 })).toBe(4096)
    expect(read).toHaveBeenCalledTimes(1)
  })

  it('does not go stale on a draft', () => {
    const selectSum = createSelector([(state) => state.list], (list) => list.reduce((a, b) => a + b))
    const grow = (state) => {
      state.list.push(selectSum(state))
      state.list.push(selectSum(state))
    }
    const { reducer, actions } = createSlice({ name: 's', initialState: { list: [1] }, reducers: { grow } })
    expect(reducer(undefined, actions.grow()).list).toEqual([1, 1, 2])
  })

  it('does not go stale on an object that a reducer has made and goes on to change', () => {
    const selectSum = createSelector([(state) => state.s.list], (list) => list.reduce((a, b) => a + b))
    const restart = (state) => {
      const root = { s: state }
      state.list = [1]
      state.list.push(selectSum(root))
      state.list.push(selectSum(root))
    }
    const slice = createSlice({ name: 's', initialState: { list: [] }, reducers: { restart } })
    const store = createStore({ slices: [slice] })
    store.dispatch(slice.actions.restart())
    expect(store.getState().s.list).toEqual([1, 1, 2])
    expect(collect(store.select(selectSum))).toEqual([4])
  })

  it('still keeps its results after a reducer has thrown', () => {
    const fail = () => JSON.parse('')
    const { reducer, actions } = createSlice({ name: 's', initialState: {}, reducers: { fail } })
    expect(() => reducer(undefined, actions.fail())).toThrow(SyntaxError)
    const selectList = createSelector([(state) => state.n], (n) => [n])
    expect(selectList({ n: 1 })).toBe(selectList({ n: 1 }))
  })

  it('names the mistake of leaving out the inputs or the last function', () => {
    expect(() => createSelector(identity)).toThrow(/Pass the input selectors/)
    expect(() => createSelector([selectCount])).toThrow(/Pass the input selectors/)
  })
})

describe('memory', () => {
  it('keeps results only for the initial state and the present one', async () => {
    const store = createStore({ slices: [counter] })
    const results = []
    for (const input of [selectCount, counter.selectSlice]) {
      store
        .select(createSelector([input], (value) => [value]))
        .subscribe((result) => results.push(new WeakRef(result)))
    }
    for (let i = 0; i < 100; i++) store.dispatch(added())
    await collectGarbage()
    expect(results.filter((result) => result.deref()).map((result) => result.deref())).toEqual([
      [{ count: 0 }],
      [100],
      [{ count: 100 }],
    ])
    store.dispose()
  })

  it('frees a selector when its last subscriber has left', async () => {
    const table = createCollection()
    const slice = createSlice({ name: 'rows', initialState: table.getInitialState(), reducers: {} })
    const store = createStore({ slices: [slice] })
    const { byId } = table.getSelectors(slice.selectSlice)
    const subscriptions = ['a', 'b'].map((id) => store.select(selectPath(byId(id), 'title')).subscribe())
    const selectors = ['a', 'b'].map((id) => new WeakRef(byId(id)))
    subscriptions[0].unsubscribe()
    await collectGarbage()
    expect(selectors.map((selector) => selector.deref())).toEqual([undefined, byId('b')])
    store.dispose()
  })
})

it.each([
  [{ a: Number.NaN }, { a: Number.NaN }, true],
  [[1, identity], [1, identity], true],
  [new Map([[1, 2]]), new Map([[1, 2]]), true],
  [new Map([[1, [2]]]), new Map([[1, [2]]]), false],
  [new Set([1]), new Set([2]), false],
  [{ a: undefined }, { b: undefined }, false],
  [{ a: {} }, { a: {} }, false],
  [[1], { 0: 1 }, false],
  [new Array(2), [1, 2], false],
  [new Date(0), new Date(1), false],
  [null, {}, false],
])('shallowEqual(%o, %o) is %s', (a, b, expected) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([expected, expected])
})
