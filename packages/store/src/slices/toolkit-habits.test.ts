import * as toolkit from '@reduxjs/toolkit'
import { describe, expect, it, vi } from 'vitest'
import { collect, warnings } from '../../test/fixtures.ts'
import * as millrace from '../index.ts'

const cards = [
  { id: 1, tag: 'a' },
  { id: 2, tag: 'b' },
]

// The same code runs on both, so the expected values are Redux Toolkit's too.
describe.each([
  ['Millrace', millrace],
  ['Redux Toolkit', toolkit],
])('as in %s', (_, { createAction, createSelector, createSlice, current, isAnyOf }) => {
  it.each([
    ['a list', (inputs, combine) => createSelector(inputs, combine)],
    ['separate arguments', (inputs, combine) => createSelector(...inputs, combine)],
  ])('passes a selector’s arguments to inputs that are given as %s, and keeps each result', (_, create) => {
    const combine = vi.fn((all, tag) => all.filter((card) => card.tag === tag))
    const selectTagged = create([(state) => state.cards, (_, tag) => tag], combine)
    const selectFirst = create([selectTagged], (tagged) => ({ first: tagged[0] }))
    const [a, b] = ['a', 'b'].map((tag) => selectTagged({ cards }, tag))
    expect([a, b]).toEqual([[cards[0]], [cards[1]]])
    expect(selectTagged({ cards, other: 1 }, 'a')).toBe(a)
    expect(selectFirst({ cards }, 'b')).toEqual({ first: cards[1] })
    expect(combine).toHaveBeenCalledTimes(2)
  })

  it('makes an action with `prepare`', () => {
    const added = createAction('added', (a, b) => ({ payload: a + b, meta: 'sum' }))
    expect(added(1, 2)).toEqual({ type: 'added', payload: 3, meta: 'sum' })
    expect([added.type, added.match({ type: 'added' })]).toEqual(['added', true])
  })

  it('runs the default case only when no case or matcher has', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((type) => createAction(type))
    const { reducer } = createSlice({
      name: 'log',
      initialState: [],
      reducers: {},
      extraReducers: (builder) =>
        builder
          .addCase(a, (log) => void log.push('case'))
          .addMatcher(
            isAnyOf(b, (action) => action.type === 'd'),
            (log) => void log.push('matcher'),
          )
          .addDefaultCase((log) => void log.push(`default after ${current(log).length}`)),
    })
    expect([a(), b(), c(), { type: 'd' }].reduce(reducer, [])).toEqual([
      'case',
      'matcher',
      'default after 2',
      'matcher',
    ])
  })

  it('gives a slice’s selectors the store’s state, and their arguments', () => {
    const { selectors } = createSlice({
      name: 'cards',
      initialState: [],
      reducers: {},
      selectors: { selectCount: (all) => all.length, selectAt: (all, at) => all[at] },
    })
    expect([selectors.selectCount({ cards }), selectors.selectAt({ cards }, 1)]).toEqual([2, cards[1]])
  })
})

const { createAction, createCollection, createSelector, createSlice, createStore } = millrace
const other = createSlice({ name: 'other', initialState: 0, reducers: { raised: (n) => n + 1 } })

it('keeps selectors without arguments indexed, in either form and in a slice', () => {
  const [inSlice, combine] = [vi.fn((all) => all.length), vi.fn((count) => count * 2)]
  const slice = createSlice({
    name: 'cards',
    initialState: cards,
    reducers: { cleared: () => [] },
    selectors: { inSlice },
  })
  const store = createStore({ slices: [slice, other] })
  const values = collect(store.select(createSelector(slice.selectors.inSlice, combine)))
  store.dispatch(other.actions.raised())
  store.dispatch(slice.actions.cleared())
  expect([values, inSlice.mock.calls.length, combine.mock.calls.length]).toEqual([[4, 0], 2, 2])
})

it('takes a list in addCase, an action creator as a matcher, and routes every action to a default case', () => {
  const [a, b] = [createAction('a'), createAction('b')]
  const log = createSlice({
    name: 'log',
    initialState: '',
    reducers: {},
    extraReducers: (builder) =>
      builder.addCase([a, 'c'], (text, { type }) => text + type).addMatcher(b, (text) => `${text}B`),
  })
  const rest = createSlice({
    name: 'rest',
    initialState: '',
    reducers: {},
    extraReducers: (builder) => builder.addDefaultCase((_, { type }) => type),
  })
  const store = createStore({ slices: [log, rest] })
  for (const type of 'abcd') store.dispatch({ type })
  expect(store.getState()).toEqual({ log: 'aBc', rest: 'd' })
})

describe('a collection', () => {
  const table = createCollection({ sortComparer: (a, b) => a.place - b.place })
  const { selectAll, selectById } = table.getSelectors()
  const records = Array.from({ length: 100 }, (_, id) => ({ id, place: id }))
  const initialState = table.getInitialState(undefined, records)
  const edited = (recipe) =>
    createSlice({
      name: 'x',
      initialState,
      reducers: { go: (state) => void table.editAll(state, recipe) },
    }).reducer(undefined, { type: 'x/go' })

  it('reads one record with selectById', () => {
    const said = warnings()
    expect([selectById(initialState, 7), selectById(initialState, 'none'), said]).toEqual([
      records[7],
      undefined,
      [],
    ])
  })

  it('edits each record once with editAll, sorts again, and keeps the others', () => {
    const next = selectAll(edited((record) => record.id < 50 && (record.place += 100)))
    expect(next.map(({ id }) => id)).toEqual(records.map(({ id }) => (id + 50) % 100))
    expect(next[0]).toBe(records[50])
    expect(edited(() => {})).toBe(initialState)
  })

  it('loses no record when editAll gives each the id of the next', () => {
    expect(selectAll(edited((record) => record.id++))).toEqual(
      records.map(({ id }) => ({ id: id + 1, place: id })),
    )
  })

  it('changes nothing when the recipe of editAll throws', () => {
    const recipe = (record) => record.place++ > 5 && record.missing.field
    expect(() => table.editAll(initialState, recipe)).toThrow(TypeError)
    expect(selectAll(initialState)).toEqual(records)
  })
})
