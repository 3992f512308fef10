import { createCollection } from '@millrace/store'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { diffLines } from './diff.ts'
import { listEdits } from './list-edits.ts'

const cards = Array.from({ length: 500 }, (_, at) => ({ id: `c${at}`, position: at }))

it.each([
  [400.5, 400],
  [4.5, 4],
  [1.5, 2],
])('shows a card that gets the position %d as its change, and then one move', (position, to) => {
  const table = createCollection({ sortComparer: (a, b) => a.position - b.position })
  const before = table.getInitialState(undefined, cards)
  expect(diffLines(before, table.updateOne(before, { id: 'c3', changes: { position } }), 60)).toEqual([
    { path: 'collection.records.c3.position', before: 3, after: position },
    { path: 'collection.order', key: 'c3', from: 3, to },
  ])
})

it('shows a move in a plain array in the same way', () => {
  const after = [...cards.slice(1), { id: 'c0', position: 999 }]
  expect(diffLines({ cards }, { cards: after }, 60)).toEqual([
    { path: 'cards[499].position', before: 0, after: 999 },
    { path: 'cards', key: 'c0', from: 0, to: 499 },
  ])
})

it('ends on lists that contain themselves', () => {
  const [before, after] = [
    [1, { id: 2 }],
    [{ id: 2 }, 1],
  ]
  before[1].list = before
  after[0].list = after
  expect(diffLines(before, after, 60).length).toBeLessThan(100)
})

it('gives edits that turn the one list into the other', () => {
  const list = fc.uniqueArray(fc.nat(12))
  fc.assert(
    fc.property(list, list, list, (before, after, edited) => {
      const edits = listEdits(before, after, (key) => edited.includes(key))
      const result = before.filter((key) => !edits.some((edit) => edit.key === key))
      for (const { key, to } of edits) if (to !== undefined) result.splice(to, 0, key)
      expect(result).toEqual(after)
      expect(listEdits(before, before, (key) => edited.includes(key))).toEqual([])
    }),
    { seed: 1, numRuns: 500 },
  )
})

it('shows a change that comes after a long undo history', () => {
  const stateOf = (n) => ({ text: { '@undo': { past: cards.map(() => ({ n })) } }, polls: n })
  const lines = diffLines(stateOf(1), stateOf(2), 60)
  expect([lines[0].path, lines[1].path]).toEqual(['polls', 'text["@undo"].past[0].n'])
})
