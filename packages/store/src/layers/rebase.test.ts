import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createCollection, createSlice, createStore, createTask, optimistic, undoable } from '../index.ts'

const request = (id, payload) => ({ type: 'write', payload, meta: { requestId: `${id}` } })
const ending = (id, how, payload) => ({ type: `write/${how}`, payload, meta: { requestId: `${id}` } })

function setUp(table, rows, change, wrap = (slice) => slice) {
  const write = createTask('write', { run: async () => {} })
  const calls = { count: 0 }
  const plain = wrap(
    createSlice({
      name: 'rows',
      initialState: table.getInitialState({ note: 0 }, rows),
      reducers: { pushed: table.upsertOne, noted: (state) => void state.note++ },
      extraReducers: (builder) =>
        builder.addCase(write.fulfilled, (state, { payload }) => {
          if (payload.gone) table.removeOne(state, payload.id)
          else table.setOne(state, payload)
        }),
    }),
  )
  const cases = (builder) =>
    builder.addCase(write, (state, { payload }) => {
      calls.count++
      return change(state, payload)
    })
  return { plain, cases, calls, slice: optimistic(plain, cases) }
}

describe('a queue of 200 writes whose answers add a field', () => {
  const COUNT = 200
  const rows = Array.from({ length: COUNT }, (_, id) => ({ id, n: -1, place: id }))
  const table = createCollection()
  const sorted = createCollection({ sortComparer: (a, b) => a.place - b.place })

  function drain({ on = table, idOf = (n) => n, change = on.upsertOne, wrap, rejected = -1 }) {
    const { slice, calls } = setUp(on, rows, change, wrap)
    const store = createStore({ slices: [slice] })
    const writes = rows.map((_, n) => ({ id: idOf(n), n, place: idOf(n) }))
    let state = store.getState().rows
    for (const [n, write] of writes.entries()) state = slice.reducer(state, request(n, write))
    expect(calls.count).toBe(COUNT)
    for (const [n, write] of writes.entries()) {
      const answer = { ...write, updatedAt: n, ...(!on.getOne(state, write.id) && { gone: true }) }
      state = slice.reducer(state, ending(n, n === rejected ? 'rejected' : 'fulfilled', answer))
      if (n !== rejected && !answer.gone) expect(on.getOne(state, write.id).updatedAt).toBe(n)
    }
    return calls.count / COUNT
  }

  it.each(
    Object.entries({
      adds: { idOf: (n) => COUNT + n },
      'edits of different records': {},
      'edits of one record': { idOf: () => 7 },
      'edits of a sorted collection': { on: sorted },
      'adds to a sorted collection': { on: sorted, idOf: (n) => ((n * 7) % COUNT) + 0.5 },
      'edits through editOne': { change: (state, { id }) => table.editOne(state, id, (row) => void row.n++) },
      'removals among edits': {
        change: (state, row) => (row.n % 2 ? table.removeOne(state, row.id) : table.upsertOne(state, row)),
      },
      'edits of an undoable slice': { wrap: undoable },
      'edits of which one is rejected': { rejected: 100 },
    }),
  )('runs each case at most three times: %s', (_, options) => {
    expect(drain(options)).toBeLessThanOrEqual(3)
  })

  it('runs the rest twice more after an add is rejected', () => {
    expect(drain({ idOf: (n) => COUNT + n, rejected: 100 })).toBeLessThanOrEqual(4)
  })

  it('runs the rest only once for each answer if they all read its record', () => {
    const change = (state, { id }) => table.editOne(state, id, (row) => void row.n++)
    expect(drain({ idOf: () => 7, change })).toBeLessThanOrEqual(COUNT / 2 + 3)
  })
})

describe('after an answer has made it trace the queue', () => {
  const table = createCollection()

  function queueUp(change) {
    const { slice, calls } = setUp(table, [{ id: 'a' }, { id: 'b', n: 0 }], change)
    const actions = [
      request(1, { id: 'a', n: 1 }),
      request(2, { id: 'b', n: 2 }),
      request(3, { id: 'b', done: true }),
      ending(1, 'fulfilled', { id: 'a', n: 1, updatedAt: 1 }),
    ]
    return [slice, actions.reduce(slice.reducer, undefined), calls]
  }

  it('shows the value with which the server has overruled a write', () => {
    const [slice, state, calls] = queueUp(table.upsertOne)
    calls.count = 0
    const next = slice.reducer(state, ending(2, 'fulfilled', { id: 'b', n: 99 }))
    expect(table.getOne(next, 'b')).toEqual({ id: 'b', n: 99, done: true })
    expect(calls.count).toBe(1)
  })

  it('reduces an earlier state as if the later ones had never been', () => {
    const [slice, state] = queueUp(table.upsertOne)
    slice.reducer(state, request(4, { id: 'b', n: 4 }))
    const next = slice.reducer(state, slice.actions.pushed({ id: 'b', updatedAt: 2 }))
    expect(table.getOne(next, 'b')).toEqual({ id: 'b', n: 2, done: true, updatedAt: 2 })
  })

  it('runs a case again whose write no longer changes anything', () => {
    const [slice, state] = queueUp((draft, row) => {
      const before = draft.collection
      table.upsertOne(draft, row)
      if (row.done && draft.collection !== before) draft.note++
    })
    const next = slice.reducer(state, slice.actions.pushed({ id: 'b', done: true }))
    expect([state.note, next.note]).toEqual([1, 0])
  })
})

/** Each way in which a case can reach a collection. The first six do not show it a record. */
const changesFor = (table) => [
  (state, row) => table.upsertOne(state, row),
  (state, row) => table.setOne(state, row),
  (state, row) => table.addOne(state, row),
  (state, { id, n }) => table.updateOne(state, { id, changes: { n } }),
  (state, { id }) => table.removeOne(state, id),
  (state, row) => table.upsertMany(state, [row, { id: row.n, place: 0 }, { id: row.id, twice: true }]),
  (state, { id }) => table.editOne(state, id, (row) => void Object.assign(row, { seen: row.updatedAt ?? 0 })),
  (state, { id, n }) => table.upsertOne(state, { id: n, place: 1, copy: table.getOne(state, id).updatedAt }),
  (state, { id, n }) => table.updateOne(state, { id, changes: { id: n } }),
  (state, { id }) => void Object.assign(state, { note: table.getOne(state, id)?.updatedAt ?? state.note }),
  (state) =>
    void Object.assign(state, { note: JSON.stringify(table.getSelectors().selectAll(state)).length }),
  (state) => void Object.assign(state, { note: JSON.stringify(state.collection).length }),
  (state) => void Object.assign(state, { backup: state.collection }),
  (state) => void Object.assign(state, { collection: state.backup ?? state.collection }),
  (state) => table.editAll(state, (row) => void Object.assign(row, { seen: row.updatedAt ?? 0 })),
  (state, row) => table.setAll(state, [row]),
  (state, { id }) => {
    const changes = {}
    for (changes.n of [0, 1]) table.updateOne(state, { id: id + changes.n, changes })
  },
  (state, row) => void table.setOne({ ...state }, row),
  (state, { id, n }) => {
    const before = state.collection
    table.updateOne(state, { id, changes: { n } })
    if (state.collection !== before) state.note++
  },
  (state, row) => {
    try {
      table.setMany(state, [row, {}])
    } catch {}
  },
]

it.each(['unsorted', 'sorted', 'undoable'])(
  'has exactly the state that running all pending changes again gives: %s',
  (kind) => {
    const table = createCollection(kind === 'sorted' ? { sortComparer: (a, b) => a.place - b.place } : {})
    const changes = changesFor(table)
    const row = fc.record({ id: fc.nat(5), n: fc.nat(2), place: fc.nat(2) }, { noNullPrototype: true })
    const step = fc.record({
      what: fc.constantFrom(...'write write write write answer answer reject push other'.split(' ')),
      row,
      pick: fc.nat(11),
    })
    const steps = fc.array(step, { minLength: 10, maxLength: 40 })

    const property = fc.property(steps, fc.constantFrom(4, 31, 40), fc.nat(999), (steps, size, rare) => {
      const rows = Array.from({ length: size }, (_, at) => ({ id: at + 2, n: 0, place: at % 3 }))
      const change = (state, payload) => changes[payload.way](state, payload.row)
      const { plain, cases, slice } = setUp(table, rows, change, kind === 'undoable' ? undoable : undefined)
      const guess = createSlice({
        name: 'guess',
        initialState: {},
        reducers: {},
        extraReducers: cases,
      }).reducer
      function apply(state, action) {
        try {
          return guess(state, action)
        } catch {
          return state
        }
      }
      const history = [{ state: slice.getInitialState(), confirmed: plain.getInitialState(), pending: [] }]

      for (const [at, { what, row, pick }] of steps.entries()) {
        // Now and then it goes on from an earlier state, as time travel does.
        let { state, confirmed, pending } = history.at(what === 'other' && history.length > 3 ? -3 : -1)
        const ended = pending[pick === 0 ? 1 : 0]
        let action = slice.actions.pushed({ id: row.id, updatedAt: at, ...(pick < 2 && row) })
        if (what === 'other') action = slice.actions.noted()
        if (what === 'write')
          action = request(at, { row, way: pick < 9 ? pick % 6 : 6 + (rare % (changes.length - 6)) })
        if (ended && (what === 'answer' || what === 'reject')) {
          const { id } = ended.payload.row
          const record = table.getOne(apply(confirmed, ended), id)
          const answer = record ? { ...record, updatedAt: at, ...(pick === 1 && row) } : { id, gone: true }
          action = ending(ended.meta.requestId, what === 'answer' ? 'fulfilled' : 'rejected', answer)
          pending = pending.filter((other) => other !== ended)
        } else if (kind === 'undoable' && what !== 'write') continue
        try {
          state = slice.reducer(state, action)
        } catch (error) {
          expect(() => guess(pending.reduce(apply, confirmed), action)).toThrow(error.message)
          continue
        }
        confirmed = plain.reducer(confirmed, action)
        if (what === 'write') pending = [...pending, action]
        const expected = { ...pending.reduce(apply, confirmed) }
        if (pending.length) expected['@optimistic'] = { confirmed, pending }
        if (!isDeepStrictEqual(state, expected)) expect(state).toStrictEqual(expected)
        history.push({ state, confirmed, pending })
      }
    })
    fc.assert(property, { seed: 16, numRuns: Number(process.env.REBASE_RUNS ?? 200) })
  },
)
