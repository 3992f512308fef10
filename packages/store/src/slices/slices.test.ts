import { produce } from 'immer'
import { legacy_createStore } from 'redux'
import { describe, expect, it, vi } from 'vitest'
import { added, counter, watchedStore } from '../../test/fixtures.ts'
import { createAction, createSlice, createStore } from '../index.ts'

const slice = (options) => createSlice({ name: 'slice', reducers: {}, ...options })

it('createAction makes actions and recognises them', () => {
  const renamed = createAction('renamed')
  expect(renamed('x')).toEqual({ type: 'renamed', payload: 'x' })
  expect([renamed.type, `${renamed}`]).toEqual(['renamed', 'renamed'])
  expect([renamed('x'), added(), undefined].map(renamed.match)).toEqual([true, false, false])
})

describe('createSlice', () => {
  it('edits a draft, and keeps the identity of what it did not touch', () => {
    const { reducer, actions } = slice({
      initialState: () => ({ touched: [], other: {} }),
      reducers: { pushed: (state, { payload }) => void state.touched.push(payload) },
    })
    const before = reducer(undefined, { type: 'init' })
    const after = reducer(before, actions.pushed(1))
    expect([before.touched, after.touched]).toEqual([[], [1]])
    expect(after.other).toBe(before.other)
  })

  it('takes Map and Set', () => {
    const { reducer, actions } = slice({
      initialState: { map: new Map(), set: new Set() },
      reducers: {
        put(state) {
          state.map.set('a', 1)
          state.set.add('b')
        },
      },
    })
    expect(reducer(undefined, actions.put())).toEqual({ map: new Map([['a', 1]]), set: new Set(['b']) })
    expect(reducer(undefined, { type: 'init' }).map.size).toBe(0)
  })

  it('takes null and primitives as state', () => {
    const { reducer, actions } = slice({ initialState: null, reducers: { set: (_, { payload }) => payload } })
    expect([
      reducer(null, actions.set(1)),
      reducer(1, actions.set(null)),
      reducer({}, actions.set(null)),
    ]).toEqual([1, null, null])
  })

  it('builds actions with prepare', () => {
    const { actions } = slice({
      initialState: 0,
      reducers: {
        sum: { prepare: (a, b) => ({ payload: a + b, meta: 'm' }), reducer: (_, { payload }) => payload },
      },
    })
    expect(actions.sum(1, 2)).toEqual({ type: 'slice/sum', payload: 3, meta: 'm' })
  })

  it('runs the case, then each matcher that fits', () => {
    const log = slice({
      initialState: [],
      extraReducers: (builder) =>
        builder
          .addMatcher(added.match, (state) => void state.push('matcher'))
          .addCase(added, (state) => void state.push('case'))
          .addMatcher(
            ({ type }) => type.endsWith('!'),
            (state) => void state.push('loud'),
          ),
    })
    const store = createStore({ slices: [log, counter] })
    store.dispatch(added())
    store.dispatch({ type: 'hey!' })
    expect(store.getState().slice).toEqual(['case', 'matcher', 'loud'])
  })

  it('has a reducer that works in a Redux store, and on another reducer’s draft', () => {
    const store = legacy_createStore(counter.reducer)
    store.dispatch(added(2))
    expect(produce(store.getState(), (draft) => void counter.reducer(draft, added(3)))).toEqual({ count: 5 })
  })

  it('selects its initial state, always the same one, until the store has it', () => {
    const late = slice({ initialState: () => ({ a: 1 }) })
    const state = watchedStore().store.getState()
    expect(late.selectSlice(state)).toEqual({ a: 1 })
    expect(late.selectSlice(state)).toBe(late.selectSlice(state))
  })

  it.each(['constructor', '__proto__'])('may be named %s', (name) => {
    const odd = slice({ name, initialState: 0, reducers: { up: (n) => n + 1 } })
    const store = createStore({ slices: [odd] })
    store.dispatch(odd.actions.up())
    expect(Object.entries(store.getState())).toEqual([[name, 1]])
  })

  it.each([
    ['development', true],
    ['production', false],
  ])('in %s, freezes: %s', async (mode, frozen) => {
    vi.stubEnv('NODE_ENV', mode)
    vi.resetModules()
    const fresh = await import('../index.ts')
    const { reducer, actions } = fresh.createSlice({
      name: 'list',
      initialState: { items: [] },
      reducers: { pushed: (state) => void state.items.push({}) },
    })
    const states = [reducer(undefined, { type: 'init' }).items, reducer(undefined, actions.pushed()).items[0]]
    vi.unstubAllEnvs()
    expect(states.map(Object.isFrozen)).toEqual([frozen, frozen])
    expect(Object.isFrozen(produce({}, (draft) => void Object.assign(draft, { a: 1 })))).toBe(true)
  })

  it.each([
    [{ name: '', initialState: 0 }, /an empty string as its `name`/],
    [{ initialState: undefined }, /"slice" gave undefined for "initialState"/],
    [{ initialState: 0, reducers: { go() {} } }, /"slice" gave undefined for "slice\/go"/],
    [{ initialState: {}, reducers: { async go() {} } }, /returned a promise for "slice\/go"/],
    [{ initialState: 0, extraReducers: (b) => b.addCase(undefined, () => 1) }, /circular import/],
    [
      { initialState: 0, extraReducers: (b) => b.addCase('a', () => 1).addCase('a', () => 2) },
      /two cases for "a"/,
    ],
  ])('explains a mistake: %#', (options, message) => {
    expect(() => createStore({ slices: [slice(options)] }).dispatch({ type: 'slice/go' })).toThrow(message)
  })
})
