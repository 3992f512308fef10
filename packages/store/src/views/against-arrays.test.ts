import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  createAggregate,
  createCollection,
  createGroups,
  createSlice,
  createStore,
  createView,
  selectPath,
} from '../index.ts'

const id = fc.integer({ min: 0, max: 150 })
const small = fc.integer({ min: 0, max: 5 })
const fields = {
  n: small,
  m: small,
  tags: fc.array(fc.constantFrom('a', 'b', '$c', 7, null), { maxLength: 3 }),
}
const record = fc.record({ id, ...fields })
const records = fc.array(record, { maxLength: 140, size: 'max' })
const command = fc.oneof(
  fc.tuple(fc.constant('setOne'), record),
  fc.tuple(
    fc.constant('updateOne'),
    fc.record({ id, changes: fc.record({ ...fields, id, note: small }, { requiredKeys: [] }) }),
  ),
  fc.tuple(fc.constant('removeOne'), id),
  fc.tuple(fc.constant('readd'), id),
  fc.tuple(fc.constantFrom('setMany', 'setAll'), records),
  fc.tuple(fc.constant('removeMany'), fc.array(id, { maxLength: 150, size: 'max' })),
  fc.tuple(fc.constantFrom('limit', 'reverse', 'travel', 'hydrate'), small),
)

function setUp(sortComparer) {
  const table = createCollection({ sortComparer })
  const own = table.getSelectors()
  const slice = createSlice({
    name: 'rows',
    initialState: table.getInitialState({ limit: 1 }),
    reducers: {
      ...table,
      limit: (state, { payload }) => ({ ...state, limit: payload }),
      reverse: (state) => table.setAll(state, own.selectAll(state).toReversed()),
      readd(state, { payload }) {
        const old = table.getOne(state, payload)
        if (old) table.addOne(table.removeOne(state, payload), old)
      },
      replace: (_, { payload }) => payload,
    },
  })
  const all = table.getSelectors(slice.selectSlice)
  const selectLimit = selectPath(slice.selectSlice, 'limit')
  const where = (row, limit) => row.m >= limit
  const byDistance = (a, b, limit) => Math.abs(a.n - limit) - Math.abs(b.n - limit)
  const filtered = createView(all, { where: (row) => row.n !== 2 })
  const sorted = createView(filtered, { inputs: [selectLimit], where, sortComparer: byDistance })
  const groups = createGroups(sorted, (row) => row.tags)
  const inner = createView(groups.get('a'), { sortComparer: (a, b) => b.m - a.m })
  const sum = createAggregate(sorted, { value: (row) => row.n, combine: (a, b) => a + b, empty: 0 })
  const least = createAggregate(all, { value: (row) => row.m + 1, combine: Math.min, empty: null })

  /** Each selector, with its value by plain array methods. */
  function expected(state) {
    const { limit } = state.rows
    const everything = own.selectIds(state.rows).map((id) => table.getOne(state.rows, id))
    const kept = everything.filter((row) => row.n !== 2)
    const rows = kept.filter((row) => where(row, limit)).sort((a, b) => byDistance(a, b, limit))
    const tagged = (tag) => rows.filter((row) => row.tags.includes(tag))
    const views = [
      [filtered, kept],
      [sorted, rows],
      [inner, tagged('a').sort((a, b) => b.m - a.m)],
      ...['a', '$c', 7, '7', null].map((tag) => [groups.get(tag), tagged(tag)]),
    ]
    return [
      [all.selectAll, everything],
      [sum, rows.reduce((total, row) => total + row.n, 0)],
      [least, everything.length ? Math.min(...everything.map((row) => row.m + 1)) : null],
      [groups.selectKeys, [7, '$c', 'a', 'b', null].filter((tag) => tagged(tag).length)],
      ...views.flatMap(([view, list]) => {
        const ids = list.map((row) => row.id)
        return [
          [view.selectAll, list],
          [view.selectIds, ids],
          [view.selectTotal, ids.length],
          [view.selectRange(3, 40), ids.slice(3, 40)],
          ...[0, 1, 2].flatMap((id) => [
            [view.byId(id), list.find((row) => row.id === id)],
            [view.selectIndexOf(id), ids.indexOf(id)],
          ]),
        ]
      }),
    ]
  }

  function open(isSubscribed) {
    const store = createStore({ slices: [slice], onError: expect.unreachable })
    const history = [store.getState().rows]
    const emitted = new Map()
    for (const [selector] of isSubscribed ? expected(store.getState()) : []) {
      store.select(selector).subscribe((value) => emitted.set(selector, value))
    }
    return ([name, payload]) => {
      const before = new Map(emitted)
      const past = typeof payload === 'number' && history[payload % history.length]
      if (name === 'travel') store.dispatch(slice.actions.replace(past))
      else if (name === 'hydrate') store.dispatch(slice.actions.replace(JSON.parse(JSON.stringify(past))))
      else store.dispatch(slice.actions[name](payload))
      const state = store.getState()
      history.unshift(state.rows)
      for (const [selector, value] of expected(state)) {
        const text = JSON.stringify(value)
        expect(JSON.stringify(selector(state))).toBe(text)
        if (!isSubscribed) continue
        expect(JSON.stringify(emitted.get(selector))).toBe(text)
        const isIdList = Array.isArray(value) && value.length && !value[0]?.tags
        if (!isIdList) continue
        if (JSON.stringify(before.get(selector)) === text)
          expect(emitted.get(selector)).toBe(before.get(selector))
        expect(selector(state)).toBe(emitted.get(selector))
      }
    }
  }
  return open
}

it.each([
  ['in the order of insertion', undefined],
  ['that is sorted', (a, b) => (a.m % 2) - (b.m % 2)],
])(
  'gives what filter and a stable sort give, for a collection %s, in three stores at once',
  (_, sortComparer) => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 0, max: 2 }), command), { maxLength: 40, size: 'max' })
    fc.assert(
      fc.property(records, steps, (first, steps) => {
        const open = setUp(sortComparer)
        const stores = [open(true), open(true), open(false)]
        for (const run of stores) run(['setAll', first])
        for (const [store, step] of steps) stores[store](step)
      }),
      { seed: 1, numRuns: 12, endOnFailure: true },
    )
  },
)

it('stays right through thousands of moves in a tree of several levels', () => {
  const table = createCollection()
  const view = createView(table.getSelectors(), { sortComparer: (a, b) => a.n - b.n })
  const numbers = fc.sample(fc.noBias(fc.nat(2999)), { seed: 1, numRuns: 24_000 })
  let state = table.getInitialState()
  for (let step = 0; step < 12_000; step++) {
    const [id, n] = [numbers[step * 2], numbers[step * 2 + 1]]
    state = step > 8000 ? table.removeOne(state, step % 3000) : table.setOne(state, { id, n })
    view.selectTotal(state)
    if (step % 400) continue
    const ids = table
      .getSelectors()
      .selectAll(state)
      .toSorted((a, b) => a.n - b.n)
      .map((row) => row.id)
    expect(view.selectRange(n - 20, n + 20)(state)).toEqual(ids.slice(Math.max(n - 20, 0), n + 20))
    expect([view.selectIds(state), view.selectIndexOf(id)(state)]).toEqual([ids, ids.indexOf(id)])
  }
  expect(view.selectTotal(state)).toBe(0)
})
