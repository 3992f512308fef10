import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { flattenLayout } from '../collections/flatten.ts'
import { createCollection } from '../public.ts'
import { applyPatches } from './apply-patch.ts'
import { diff } from './diff.ts'

const MODES = ['exact', 'records', 'mergeable']
const patched = (old, from, to, mode, options) =>
  applyPatches(old, [structuredClone(diff(from, to, mode))].filter(Boolean), options)

/** Shows the order of keys too, which `toEqual` ignores. */
const textOf = (value) =>
  JSON.stringify(value, (_, part) =>
    part instanceof Map || part instanceof Set ? { [part.constructor.name]: [...part] } : (part ?? `${part}`),
  )

// Few keys and leaves, so that two random values have much in common.
const key = fc.constantFrom('a', 'b', 'id', '0', '7', 'constructor')
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', null, undefined, Number.NaN, new Date(1), new Date(2)),
    fc.array(tie('value'), { maxLength: 6 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 5 }).map(Object.fromEntries),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map((entries) => new Map(entries)),
    fc.array(fc.nat(4), { maxLength: 4 }).map((items) => new Set(items)),
  ),
}))

it.each(MODES)('turns any value into any other, and mutates neither: %s', (mode) => {
  const property = fc.property(value, value, (before, after) => {
    const text = textOf([before, after])
    expect(textOf(patched(before, before, after, mode))).toBe(textOf(after))
    expect(textOf([before, after])).toBe(text)
    expect(diff(before, structuredClone(before), mode)).toBeUndefined()
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

describe.each([
  ['unsorted', undefined],
  ['sorted', (a, b) => a.n - b.n],
])('a collection that is %s', (_, sortComparer) => {
  const table = createCollection({ sortComparer })
  const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, n: id % 9 }))
  const operation = fc.tuple(fc.constantFrom('set', 'set', 'remove', 'rename', 'all'), fc.nat(90), fc.nat(90))
  const run = (state, operations) =>
    operations.reduce((state, [kind, id, n]) => {
      if (kind === 'set') return table.setOne(state, { id, n: n % 9 })
      if (kind === 'remove') return table.removeOne(state, id)
      if (kind === 'rename') return table.updateOne(state, { id, changes: { id: n } })
      return table.setAll(state, rows(id).reverse())
    }, state)
  const contentsOf = ({ collection }) => {
    const { order, records } = flattenLayout(collection)
    return [collection.total, order, order.map((id) => records[id]), Object.keys(records).length]
  }
  const operations = fc.array(operation, { maxLength: 8 })

  it.each(MODES)('comes out whole, and can be edited further: %s', (mode) => {
    const property = fc.property(fc.nat(90), operations, operations, (count, first, later) => {
      const before = table.getInitialState({}, rows(count))
      const after = run(before, first)
      const copy = patched(structuredClone(before), before, after, mode)
      if (mode === 'exact') expect(textOf(copy)).toBe(textOf(after))
      expect(contentsOf(run(copy, later))).toEqual(contentsOf(run(after, later)))
    })
    fc.assert(property, { seed: 2, numRuns: 300 })
  })

  it('has one place for each record after a merge with any other changes', () => {
    const property = fc.property(fc.nat(90), operations, operations, (count, mine, theirs) => {
      const base = table.getInitialState({}, rows(count))
      const merged = patched(run(base, theirs), base, run(base, mine), 'mergeable', { merge: true })
      const [total, order, records, stored] = contentsOf(merged)
      expect([new Set(order).size, order.length, stored]).toEqual([total, total, total])
      expect(records.map((record) => record?.id)).toEqual(order)
    })
    fc.assert(property, { seed: 3, numRuns: 600 })
  })

  it('names only the new record, also when adding it splits a bucket', () => {
    let state = table.getInitialState()
    for (const row of rows(1200)) {
      const next = table.addOne(state, row)
      expect(diff(state, next, 'records')[1][0][1][1]).toEqual([[`${row.id}`, ['set', row]]])
      state = next
    }
  })
})

it('keeps the identity of the items of a parsed list, though one was put in front', () => {
  const before = [1, 2, 3].map((id) => ({ id }))
  const after = patched(before, before, [{ id: 0 }, ...structuredClone(before)], 'records')
  expect(after.map((item) => before.indexOf(item))).toEqual([-1, 0, 1, 2])
})

it('merges fields and appended items, and leaves a deleted part deleted', () => {
  const base = { a: 1, b: 1, list: [1], gone: { x: 1 } }
  const mine = { a: 2, b: 1, list: [1, 'mine'], gone: { x: 2 } }
  const theirs = { a: 1, b: 3, list: [1, 'theirs'] }
  expect(patched(theirs, base, mine, 'mergeable', { merge: true })).toStrictEqual({
    a: 2,
    b: 3,
    list: [1, 'theirs', 'mine'],
  })
})

const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => ({ id }))

it.each([
  [
    'edits of two items',
    [a, b],
    [{ ...a, n: 1 }, b],
    [c, a, { ...b, n: 2 }],
    [c, { ...a, n: 1 }, { ...b, n: 2 }],
  ],
  ['a removal and an addition', ['x', 'y'], ['x'], ['w', 'x', 'y', 'z'], ['w', 'x', 'z']],
  ['a move and an addition', [a, b, c], [c, a, b], [a, d, b, c], [c, a, d, b]],
  ['an edit of a removed item', [a, b], [{ ...a, n: 1 }, b], [b], [b]],
  ['an edit of an item with no id', [{ n: 1 }], [{ n: 2 }], [{ n: 0 }, { n: 1 }], [{ n: 0 }, { n: 2 }]],
  ['two edits of a point', [0, 0], [1, 0], [2, 3], [1, 3]],
])('merges %s in a list', (_, base, mine, theirs, merged) => {
  expect(patched(theirs, base, mine, 'mergeable', { merge: true })).toEqual(merged)
})

it.each(MODES)('makes a small patch of a moved key or item among 1,000: %s', (mode) => {
  const items = Array.from({ length: 1000 }, (_, n) => ({ id: `id ${n}` }))
  const entriesOf = (list) => list.map((item) => [item.id, item])
  for (const shape of [
    (list) => list,
    (list) => Object.fromEntries(entriesOf(list)),
    (list) => new Map(entriesOf(list)),
  ]) {
    for (const moved of [
      [...items.slice(1), items[0]],
      [items[999], ...items.slice(0, -1)],
      [{ id: 'new' }, ...items],
    ])
      expect(JSON.stringify(diff(shape(items), shape(moved), mode)).length).toBeLessThan(150)
  }
})

it('replaces a value that contains itself as a whole', () => {
  const [before, after] = [1, 2].map((n) => {
    const node = { n, children: [] }
    node.children.push({ parent: node }, { parent: node })
    return node
  })
  const copy = patched(before, before, after, 'records')
  expect([copy.n, copy.children[1].parent === copy]).toEqual([2, true])
})

it.each([
  [{}, ['keys', [['__proto__', ['set', { polluted: true }]]]]],
  [{}, ['keys', [['constructor', ['keys', [['x', ['set', 1]]]]]]]],
  [[1], ['items', Array(9).fill([0, 1])]],
  [[1], ['items', [[1, 1]]]],
  [5, ['append', [1]]],
])('refuses to change %j by %j', (before, patch) => {
  expect(() => applyPatches(before, [patch])).toThrow('does not fit')
})

it('applies a stored patch, whose hashes and form must never change', () => {
  const stored = [
    'keys',
    [
      [
        'a',
        [
          'edits',
          3,
          [
            ['change', 0, '1', ['keys', [['n', ['set', 1]]]]],
            ['remove', 1, -740324672],
            ['insert', 2, '2', ['y']],
          ],
        ],
      ],
    ],
    [
      'edits',
      2,
      [
        ['remove', 0, 1637985867],
        ['insert', 1, -743838580, ['a']],
      ],
    ],
  ]
  const merged = applyPatches({ c: 0, a: ['w', { id: 1 }, 'x', { id: 2 }], b: 1 }, [stored], { merge: true })
  expect(JSON.stringify(merged)).toBe(
    JSON.stringify({ c: 0, b: 1, a: ['w', { id: 1, n: 1 }, { id: 2 }, 'y'] }),
  )
})
