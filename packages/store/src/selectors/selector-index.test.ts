import fc from 'fast-check'
import { expect, it } from 'vitest'
import { collectGarbage } from '../../test/garbage.ts'
import { createCollection, createSelector, createStore, selectPath } from '../index.ts'

const IDS = 80
const table = createCollection({ sortComparer: (a, b) => a.n - b.n })
const selectRows = selectPath((state) => state, 'rows')
const { byId, selectIds, selectTotal, selectAll } = table.getSelectors(selectRows)

/** Each is a selector of the library, and a plain function that must agree with it. */
const kinds = [
  (id) => [byId(id), (state) => table.getOne(state.rows, id)],
  (id) => [selectPath(byId(id), 'n'), (state) => table.getOne(state.rows, id)?.n],
  (id) => [selectPath(selectIds, id), (state) => state.rows.collection.order.flat(9)[id]],
  () => [selectTotal, (state) => state.rows.collection.total],
  () => [createSelector([selectAll], (rows) => rows.at(-1)), (state) => selectAll(state).at(-1)],
  (id) => [
    createSelector(
      [byId(id), byId(id + 1), (state) => state.other],
      (a, b, other) => `${a?.n} ${b?.n} ${other}`,
    ),
    ({ rows, other }) => `${table.getOne(rows, id)?.n} ${table.getOne(rows, id + 1)?.n} ${other}`,
  ],
  () => [(state) => state.other, (state) => state.other],
]

const id = fc.nat(IDS)
const ids = fc.array(id, { maxLength: 120, size: 'max' })
const join = fc.record({ do: fc.constant('join'), kind: fc.nat(kinds.length - 1), id })
const leave = fc.record({ do: fc.constant('leave'), which: fc.nat() })
const change = fc.oneof(
  fc.record({ type: fc.constant('set'), ids, n: fc.nat(4) }),
  fc.record({ type: fc.constant('set'), ids: fc.tuple(id), n: fc.nat(4) }),
  fc.record({ type: fc.constant('remove'), ids }),
  fc.record({ type: fc.constantFrom('other', 'hydrate', 'jump'), n: fc.nat(30) }),
)
// Each change comes with steps that are taken in mid-notification, by whichever subscribers are told first.
const steps = fc.array(fc.tuple(change, fc.array(fc.oneof(join, leave, change), { maxLength: 3 })), {
  maxLength: 30,
  size: 'max',
})

function reducerWith(states) {
  return (state = { rows: table.getInitialState(), other: 0 }, { type, ids, n }) => {
    if (type === 'set')
      return {
        ...state,
        rows: table.setMany(
          state.rows,
          ids.map((id) => ({ id, n })),
        ),
      }
    if (type === 'remove') return { ...state, rows: table.removeMany(state.rows, ids) }
    if (type === 'hydrate') return structuredClone(state)
    if (type === 'jump') return states[n % states.length]
    return type === 'other' ? { ...state, other: n } : state
  }
}

it('tells each subscriber what running its selector on every state would', () => {
  const property = fc.property(fc.array(join, { minLength: 30, maxLength: 40 }), steps, (first, script) => {
    const states = []
    const errors = []
    const reduce = reducerWith(states)
    const store = createStore({
      reducer(state, action) {
        states.push(reduce(state, action))
        return states.at(-1)
      },
      onError: (error) => errors.push(error),
    })
    const watchers = []
    let during = []
    // A dispatch from a subscriber is reduced at once and told later, so count the states that have been told.
    let told = 0
    store.subscribe(() => told++)

    function act(step) {
      if (step.do === 'leave') {
        const watcher = watchers[step.which % watchers.length]
        watcher.leftAt ??= told
        watcher.subscription.unsubscribe()
      } else if (step.do === 'join') {
        const [selector, plain] = kinds[step.kind](step.id)
        const watcher = { plain, from: states.length - 1, got: [] }
        watcher.subscription = store.select(selector).subscribe((value) => {
          watcher.got.push(value)
          if (watcher.got.length > 1 && during.length) act(during.shift())
        })
        watchers.push(watcher)
      } else store.dispatch(step)
    }

    first.forEach(act)
    for (const [action, reactions] of script) {
      during = [...reactions]
      store.dispatch(action)
    }

    expect(errors).toEqual([])
    for (const { plain, from, leftAt, got } of watchers) {
      const upTo = (end) =>
        states
          .slice(from, Math.max(end, from + 1))
          .map(plain)
          .filter((value, at, values) => !at || value !== values[at - 1])
      const agrees = (values) =>
        values.length === got.length && values.every((value, at) => value === got[at])
      // One that left during a delivery may or may not have had its turn.
      const allowed = leftAt === undefined ? [upTo(Infinity)] : [upTo(leftAt), upTo(leftAt + 1)]
      expect(allowed.some(agrees)).toBe(true)
    }
  })
  fc.assert(property, { seed: 11, numRuns: 150 })
})

it('lets go of the subscribers of one selector in whatever order they leave', async () => {
  const store = createStore({ reducer: (state = 0) => state })
  const subscribeAndLeave = (order) => {
    const selector = (state) => state
    const leaves = order.map(() => store.subscribe(() => {}, selector))
    for (const at of order) leaves[at]()
    return new WeakRef(selector)
  }
  const selectors = [subscribeAndLeave([0, 2, 1]), subscribeAndLeave([2, 1, 0])]
  await collectGarbage()
  expect(selectors.map((selector) => selector.deref())).toEqual([undefined, undefined])
  store.dispose()
})

it('reports a state that holds no collection, and follows a record again when the collection is back', () => {
  const rowsWith = (n) => ({ rows: table.getInitialState({}, [{ id: 1, n }]) })
  const errors = []
  const store = createStore({
    reducer: (state = rowsWith(1), action) => action.state ?? state,
    onError: (error) => errors.push(error.message),
  })
  const got = []
  store.select(byId(1)).subscribe((row) => got.push(row.n))
  store.dispatch({ type: 'load', state: {} })
  store.dispatch({ type: 'load', state: rowsWith(2) })
  expect(errors).toEqual([expect.stringContaining('instead of a collection')])
  expect(got).toEqual([1, 2])
})
