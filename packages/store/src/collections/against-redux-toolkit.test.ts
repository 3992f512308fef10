import { createEntityAdapter } from '@reduxjs/toolkit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createCollection, createSlice, createStore } from '../index.ts'

const id = fc.integer({ min: 0, max: 400 }).map((n) => (n % 3 ? `id-${n}` : n))
const record = fc.record(
  { id, score: fc.integer({ min: 0, max: 6 }), note: fc.nat(3) },
  { requiredKeys: ['id', 'score'], noNullPrototype: true },
)
const update = fc.record({
  id,
  changes: fc.record({ score: fc.nat(6), note: fc.nat(3) }, { requiredKeys: [], noNullPrototype: true }),
})
const manyOf = (item, selector = (value) => value.id) =>
  fc.uniqueArray(item, { selector, maxLength: 150, size: 'max' })

const step = (name, argument, weight = 3) => ({ weight, arbitrary: fc.tuple(fc.constant(name), argument) })
const steps = fc.array(
  fc.oneof(
    step('addOne', record),
    step('addMany', manyOf(record)),
    step('setOne', record),
    step('setMany', manyOf(record)),
    step('setAll', manyOf(record), 1),
    step('updateOne', update, 8),
    step('updateMany', manyOf(update)),
    step('upsertOne', record),
    step('upsertMany', manyOf(record)),
    step('removeOne', id, 6),
    step('removeMany', fc.array(id, { maxLength: 1500, size: 'max' }), 2),
    step('removeAll', fc.constant(undefined), 1),
  ),
  { maxLength: 25, size: 'max' },
)

const byScore = (a, b) => a.score - b.score
const orders = {
  'insertion order': undefined,
  'a comparer with no ties': (a, b) => byScore(a, b) || `${a.id}`.localeCompare(`${b.id}`),
  'a comparer with many ties': byScore,
}

// Among equal records, the adapter's batches and `set` operations differ from its own single updates.
const KEEP_TIES = ['addOne', 'addMany', 'setAll', 'updateOne', 'upsertOne', 'removeOne', 'removeMany']

// And it puts numeric ids before the others.
function withTextIds(value) {
  if (Array.isArray(value)) return value.map(withTextIds)
  return typeof value === 'object' ? { ...value, id: `n${value.id}` } : `n${value}`
}

describe.each(Object.entries(orders))('with %s', (_, sortComparer) => {
  it('gives what the entity adapter gives, on plain state, in a store and through JSON', () => {
    const adapter = createEntityAdapter({ sortComparer })
    const theirs = adapter.getSelectors()
    const table = createCollection({ sortComparer })
    const { getInitialState, getOne, editOne, getSelectors, ...reducers } = table
    const slice = createSlice({ name: 'rows', initialState: getInitialState(), reducers })
    const ours = getSelectors()

    const property = fc.property(steps, (operations) => {
      const store = createStore({ slices: [slice] })
      let expected = adapter.getInitialState()
      let plain = getInitialState()
      for (const [name, given] of operations) {
        const hasTies = sortComparer === byScore
        if (hasTies && !KEEP_TIES.includes(name)) continue
        const argument = hasTies ? withTextIds(given) : given
        const before = store.getState().rows
        const idsBefore = theirs.selectIds(expected)
        expected = adapter[name](expected, structuredClone(argument))
        plain = table[name](JSON.parse(JSON.stringify(plain)), argument)
        store.dispatch(slice.actions[name](argument))
        const after = store.getState().rows

        expect(ours.selectAll(after)).toEqual(theirs.selectAll(expected))
        expect(ours.selectIds(after)).toEqual(theirs.selectIds(expected))
        expect(ours.selectTotal(after)).toBe(theirs.selectTotal(expected))
        expect(JSON.stringify(plain)).toBe(JSON.stringify(after))
        if (`${idsBefore}` === `${theirs.selectIds(expected)}`) {
          expect(ours.selectIds(after)).toBe(ours.selectIds(before))
        }
        const touched = new Set([argument].flat().map((item) => item?.id ?? item))
        const strays = ours
          .selectAll(after)
          .filter((row) => !touched.has(row.id) && row !== getOne(before, row.id))
        expect(strays).toEqual([])
      }
    })
    fc.assert(property, { seed: 4, numRuns: 40 })
  })
})
