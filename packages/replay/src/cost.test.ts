// Small files that describe a great deal of work. Each is sized to take seconds where the cost is not linear.
import { preview } from '@millrace/recording'
import { expect, it } from 'vitest'
import { readRecording, replay } from './index.ts'

const reducer = (state, { payload = state }) => payload

function fileOf({ state, action = { type: 'any' }, change, values = [] }) {
  return JSON.stringify({
    preloadedState: JSON.stringify(state),
    payload: JSON.stringify([action]),
    millrace: {
      version: 1,
      details: [{}],
      losses: [],
      thrown: '[]',
      changes: [change],
      values: JSON.stringify(values),
    },
  })
}

it.each([
  ['changes one field again and again', ['fields', Array(20).fill(['list', ['splice', 0, 0, 0]]), []]],
  ['removes fewer than no items', ['fields', [['list', ['splice', 2, -2, 0]]], []]],
  ['starts before the list', ['fields', [['list', ['splice', -1, 1, 0]]], []]],
  ['sets an item before the list', ['fields', [['list', ['fields', [[-1, 0]], []]]], []]],
])('refuses a change that %s', (_, change) => {
  const recording = readRecording(fileOf({ state: { list: [1, 2] }, change, values: [[3]] }))
  expect(() => replay(recording, { reducer })).toThrow(/does not fit/)
})

it('compares two cycles of different lengths without trying every pair', () => {
  const ring = (size, root) =>
    Array.from({ length: size }, (_, n) => [{ $jsan: `${root}[${(n + 1) % size}]` }])
  const recording = readRecording(
    fileOf({
      state: null,
      action: { type: 'put', ring: ring(2000, '$[0].ring'), payload: { $jsan: '$[0].ring[0]' } },
      change: 0,
      values: ring(2001, '$'),
    }),
  )
  const start = performance.now()
  expect(replay(recording, { reducer }).divergence).toBeUndefined()
  expect(performance.now() - start).toBeLessThan(1000)
})

it.each([
  ['an order that holds itself', { order: Array(3).fill({ $jsan: '$[0].payload.order' }), records: {} }],
  ['records that hold themselves', { order: [], records: [{ $jsan: '$[0].payload.records' }] }],
  ['a key that is no text', { order: [], records: [{ toString: 0 }, 1] }],
])('shows what only looks like a collection, with %s', (_, parts) => {
  const { actions } = readRecording(
    JSON.stringify([{ type: 'put', payload: { layout: 1, ranks: {}, ...parts } }]),
  )
  expect(preview(actions[0].payload, 60)).toBe('{order: [], records: {}}')
})
