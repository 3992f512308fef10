// The entity adapter orders renames and ties in its own way, so these are checked against a sorted array.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createCollection } from '../index.ts'

const SIZE = 5000
const byScore = (a, b) => a.score - b.score
const rows = Array.from({ length: SIZE }, (_, id) => ({ id, score: id % 5 }))

const id = fc.nat(SIZE + 500)
const changes = fc.record({ id, score: fc.nat(5) }, { requiredKeys: [], noNullPrototype: true })
const updates = fc.array(fc.record({ id, changes }), { maxLength: 20, size: 'max' })
const steps = fc.array(fc.tuple(updates, id, fc.nat(1500)), { maxLength: 8, size: 'max' })

function updated(list, { id, changes }) {
  const old = list.find((row) => row.id === id)
  if (!old) return list
  const record = { ...old, ...changes }
  return list.filter((row) => row === old || row.id !== record.id).map((row) => (row === old ? record : row))
}

it.each([
  ['insertion order', undefined],
  ['a comparer with many ties', byScore],
])('renames, moves and removes among thousands of records as an array would, with %s', (_, sortComparer) => {
  const table = createCollection({ sortComparer })
  const { selectAll, selectTotal } = table.getSelectors()
  const sort = (list) => (sortComparer ? list.toSorted(sortComparer) : list)
  const first = table.getInitialState({}, rows)

  const property = fc.property(steps, (script) => {
    let state = first
    let list = sort(rows)
    for (const [batch, from, count] of script) {
      const gone = list.slice(from, from + count).map((row) => row.id)
      state = table.updateMany(table.removeMany(state, gone), batch)
      list = batch.reduce((next, update) => sort(updated(next, update)), list.toSpliced(from, count))
      expect(JSON.stringify(selectAll(state)) === JSON.stringify(list)).toBe(true)
      expect(selectTotal(state)).toBe(list.length)
    }
  })
  fc.assert(property, { seed: 7, numRuns: 15, endOnFailure: true })
})

it('finds a record among thousands of ties by bisection, also after moves and renames', () => {
  let comparisons = 0
  const table = createCollection({ sortComparer: (a, b) => ++comparisons && byScore(a, b) })
  const { selectIds } = table.getSelectors()
  const state = table.updateMany(
    table.getInitialState({}, rows),
    rows
      .slice(0, 2000)
      .map(({ id }) => ({ id, changes: { id: `new-${id}`, score: id % 2 ? id % 5 : id % 3 } })),
  )
  // A search that misses goes on to read every id, so count the reads of the tree.
  let reads = 0
  const counted = (node) =>
    Array.isArray(node)
      ? new Proxy(Object.freeze(node.map(counted)), { get: (list, key) => ++reads && list[key] })
      : node
  const watched = { collection: { ...state.collection, order: counted(state.collection.order) } }
  for (const id of selectIds(state).filter((_, at) => at % 97 === 0)) {
    comparisons = reads = 0
    table.removeOne(watched, id)
    expect(comparisons).toBeLessThan(30)
    expect(reads).toBeLessThan(1000)
  }
})
