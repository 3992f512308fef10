import { createCollection } from '@millrace/store'
import { expect, it } from 'vitest'
import { readRecording } from '../file/read.ts'
import { RecordingError } from '../recording-error.ts'
import { restoreCollections } from './monitor-form.ts'

const { selectAll, selectIds, selectTotal } = createCollection().getSelectors()
const fileOf = (committedState, more) =>
  JSON.stringify({ actionsById: {}, stagedActionIds: [0], committedState, ...more })

// Written out, since exported files hold these forms and every later release must open them.
const SAMPLE = {
  small: {
    collection: { layout: 'by id', order: [2, '__proto__'], records: { 2: { n: 1 }, $__proto__: { n: 2 } } },
  },
  large: {
    collection: {
      layout: 'by id, in groups',
      order: [['c', 'a'], ['b']],
      records: { first: { a: { n: 4 } }, 'from b': { b: { n: 5 }, c: { n: 3 } } },
    },
  },
  page: { layout: 'by id' },
}

it('reads the collections of a lifted state in both of the monitor’s forms', () => {
  const { small, large, page } = readRecording(fileOf(SAMPLE)).initialState
  expect([...selectAll(small), ...selectAll(large)].map(({ n }) => n)).toEqual([1, 2, 3, 4, 5])
  expect([selectIds(small), page]).toEqual([[2, '__proto__'], SAMPLE.page])
})

it('starts from the first computed state once maxAge has dropped actions', () => {
  const history = (id) => ({
    stagedActionIds: [0, id],
    actionsById: { [id]: { action: { type: 'a' } } },
    computedStates: [{ state: 'computed' }],
  })
  const firstOf = (committed, id) => readRecording(fileOf(committed, history(id))).initialState
  expect([firstOf('committed', 9), firstOf('committed', 1), firstOf(undefined, 9)]).toEqual([
    'computed',
    'committed',
    undefined,
  ])
})

it.each([
  ['an id with no record', ['a', 'b'], { a: 1, c: 1 }],
  ['a record with no id', ['a'], { a: 1, b: 1 }],
  ['an id twice', ['a', 'a'], { a: 1, b: 1 }],
  ['an inherited name', ['constructor'], { a: 1 }],
  ['an id that is an object', [{}], { '[object Object]': 1 }],
  ['no order', undefined, {}],
])('refuses %s', (_, order, records) => {
  expect(() => readRecording(fileOf({ layout: 'by id', order, records }))).toThrow('do not match')
})

it('refuses a state that lists more than 5 million records', () => {
  const group = Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [n, n]))
  const records = { ...Array(1000).fill(group) }
  expect(() => restoreCollections({ layout: 'by id, in groups', order: [], records })).toThrow('5 million')
})

it('gives whole collections or a RecordingError for each of 3,000 seeded mutations', () => {
  const tokens = fileOf(SAMPLE).match(/"[^"]*"|./g)
  const pool = [...tokens, 'null', '[]', '{}', '"__proto__"', '{"$jsan":"$.committedState"}']
  let seed = 14
  const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below
  let [restored, refused] = [0, 0]
  for (let run = 0; run < 3000; run++) {
    let state
    try {
      state = readRecording(
        tokens.with(random(tokens.length), pool[random(pool.length)]).join(''),
      ).initialState
    } catch (error) {
      expect(error).toBeInstanceOf(RecordingError)
      refused += error.message.includes('do not match')
    }
    for (const holder of [state?.small, state?.large].filter((part) => part?.collection?.layout === 1)) {
      expect(selectAll(holder).filter((record) => record !== undefined)).toHaveLength(selectTotal(holder))
      restored++
    }
  }
  expect(Math.min(restored, refused)).toBeGreaterThan(50)
  expect(Object.keys(Object.prototype)).toEqual([])
})
