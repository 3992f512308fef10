// Stored states must open in every later release: change these expectations only along with a migration.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { createCollection } from '../index.ts'

const table = createCollection()
const { selectAll, byId } = table.getSelectors()
const rows = (count) => Array.from({ length: count }, (_, n) => ({ id: `é${n}` }))

it('keeps a small collection flat, also one that has shrunk', () => {
  expect(JSON.stringify(table.getInitialState({}, [{ id: 'b' }, { id: '$a' }]))).toBe(
    '{"collection":{"layout":1,"total":2,"order":["b","$a"],"records":{"b":{"id":"b"},"$$a":{"id":"$a"}},"ranks":{"b":1,"$$a":2},"lastRank":2}}',
  )
  const ids = rows(5000).map(({ id }) => id)
  const { collection } = table.removeMany(table.getInitialState({}, rows(5000)), ids.slice(1, -1))
  expect(collection.order).toEqual(['é0', 'é4999'])
  expect(collection.records).toEqual({ é0: { id: 'é0' }, é4999: { id: 'é4999' } })
})

it('opens and changes a stored collection of layout 1', () => {
  const stored = JSON.parse(readFileSync(new URL('../../test/layout-1.json', import.meta.url), 'utf8'))
  expect(selectAll(stored)).toEqual(rows(70))
  const changed = table.addOne(table.removeOne(stored, 'é0'), { id: 'é70' })
  expect(selectAll(changed)).toEqual(rows(71).slice(1))
  expect(byId('é33')(changed)).toBe(byId('é33')(stored))
})

it('lays out a large collection in the same way in each release, so that recordings replay', () => {
  const state = rows(3000).reduce((next, row) => table.addOne(next, row), table.getInitialState())
  expect(state).toEqual(table.getInitialState({}, rows(3000)))
  expect(createHash('sha1').update(JSON.stringify(state)).digest('hex')).toMatchInlineSnapshot(
    `"bd69249be8dc3eb4c5a1b7afcd4aeaa67d029823"`,
  )
})
