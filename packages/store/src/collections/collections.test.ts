import { afterEach, describe, expect, it, vi } from 'vitest'
import { createCollection, createSlice, createStore } from '../index.ts'
import { hashOf } from './table.ts'

const table = createCollection()
const sorted = createCollection({ sortComparer: (a, b) => a.n - b.n })
const { selectAll, selectIds, selectTotal, byId } = table.getSelectors()
const rows = (count) => Array.from({ length: count }, (_, n) => ({ id: `row-${n}`, n }))

/** Runs `reducer` once on a draft of `initialState`. */
function reduce(initialState, reducer, library = { createSlice }) {
  const slice = library.createSlice({ name: 'rows', initialState, reducers: { run: reducer } })
  return slice.reducer(initialState, slice.actions.run())
}

/** The number of values in the objects and arrays that `after` does not share with `before`. */
function copied(before, after) {
  const nodesOf = (value) =>
    typeof value === 'object' ? [value, ...Object.values(value).flatMap(nodesOf)] : []
  const shared = new Set(nodesOf(before))
  return nodesOf(after).reduce((sum, node) => sum + (shared.has(node) ? 0 : Object.keys(node).length), 0)
}

afterEach(() => vi.unstubAllEnvs())

describe('ids', () => {
  it.each([0, 100])('takes any string or number beside %i other records, also through JSON', (others) => {
    const ids = ['__proto__', '$__proto__', 'constructor', 'toJSON', '$jsan', '$', '', 'length', 0, -1.5, 7]
    const added = table.addMany(
      table.getInitialState({}, rows(others)),
      ids.map((id) => ({ id })),
    )
    const state = JSON.parse(JSON.stringify(added))
    expect(selectIds(state).slice(others)).toEqual(ids)
    expect(ids.map((id) => byId(id)(state).id)).toEqual(ids)
    expect(byId('valueOf')(state)).toBeUndefined()
    expect(selectAll(table.removeMany(state, ids))).toEqual(rows(others))
  })

  it('takes 7 and "7" for one id', () => {
    const state = table.getInitialState({}, [{ id: 7 }, { id: 8 }])
    expect(selectAll(table.setOne(state, { id: '7' }))).toEqual([{ id: '7' }, { id: 8 }])
    expect(selectIds(table.removeOne(state, '7'))).toEqual([8])
  })

  it('keeps 64 records whose hashes are all the same', () => {
    // Two blocks that collide after a prefix do so whatever follows, so each such pair doubles the ids.
    let ids = ['']
    for (let seed = 0; ids.length < 64; ) {
      const seen = new Map()
      for (;;) {
        const block = (Math.imul(++seed, 0x9e3779b1) >>> 0).toString(36)
        const twin = seen.get(hashOf(ids[0] + block))
        seen.set(hashOf(ids[0] + block), block)
        if (!twin) continue
        ids = ids.flatMap((id) => [id + twin, id + block])
        break
      }
    }
    expect(new Set(ids.map(hashOf)).size).toBe(1)
    let state = ids.reduce((next, id) => table.addOne(next, { id }), table.getInitialState())
    state = table.updateOne(state, { id: ids[40], changes: { n: 1 } })
    expect(selectAll(state)).toEqual(ids.map((id, at) => (at === 40 ? { id, n: 1 } : { id })))
    expect(table.removeMany(state, ids.slice(1)).collection.records).toEqual({ [ids[0]]: { id: ids[0] } })
  })

  it('keeps the place of a record whose id changes, and lets it replace a namesake', () => {
    const state = table.getInitialState({}, rows(100))
    const renamed = table.updateOne(state, { id: 'row-1', changes: { id: 'row-50' } })
    expect(selectAll(renamed).slice(0, 3)).toEqual([rows(1)[0], { id: 'row-50', n: 1 }, rows(3)[2]])
    expect(selectTotal(renamed)).toBe(99)
    expect(byId('row-1')(renamed)).toBeUndefined()
    expect(selectIds(table.removeOne(renamed, 'row-50'))).not.toContain('row-50')
  })

  it('lets the first of two namesakes win for add, the last for set, and merges them for upsert', () => {
    const twins = [
      { id: 1, a: 1 },
      { id: 1, b: 2 },
    ]
    const after = (name) => selectAll(table[name](table.getInitialState(), twins))
    expect(['addMany', 'setMany', 'upsertMany'].flatMap(after)).toEqual([...twins, { id: 1, a: 1, b: 2 }])
  })

  it('does not take a record with a type and a payload for an action', () => {
    const record = { id: 1, type: 'note', payload: 'text' }
    expect(selectAll(table.addOne(table.getInitialState(), record))).toEqual([record])
  })
})

describe('bad input', () => {
  it.each([
    [
      'addMany',
      [{ id: 'fine' }, { title: 'x' }],
      /keys \[title\] as a record, and its id is undefined.*selectId/,
    ],
    ['setAll', [null], /got null as a record/],
    ['addOne', { id: Number.NaN }, /its id is NaN/],
    ['updateOne', { id: 'row-0', changes: { id: undefined } }, /its id is undefined/],
    ['updateOne', { id: 'row-0', n: 5 }, /Pass \{ id, changes \}/],
    ['removeOne', { id: 'row-0' }, /keys \[id\] instead of an id/],
    ['addMany', undefined, /undefined instead of a list/],
  ])('%s of %j is refused, and changes nothing', (name, argument, message) => {
    const state = table.getInitialState({}, rows(2))
    expect(reduce(state, (draft) => void expect(() => table[name](draft, argument)).toThrow(message))).toBe(
      state,
    )
  })

  it('names a state that holds no collection, or one of a later layout', () => {
    expect(() => selectAll({ ids: [], entities: {} })).toThrow(
      /keys \[ids,entities\] instead of a collection/,
    )
    expect(() => selectAll({ collection: { layout: 2 } })).toThrow(/layout 2.*Upgrade/)
  })
})

describe('in a reducer', () => {
  it('reads its own writes, and keeps the fields beside the collection', () => {
    const state = reduce(table.getInitialState({ total: 'mine' }), (draft) => {
      table.addOne(draft, { id: 'a', n: 1 })
      table.addOne(draft, { id: 'b', n: table.getOne(draft, 'a').n + selectTotal(draft) })
    })
    expect([state.total, byId('b')(state)]).toEqual(['mine', { id: 'b', n: 2 }])
  })

  it('edits a record as a draft, and sorts it again', () => {
    const before = sorted.getInitialState({}, [
      { id: 'a', n: 1, tags: [] },
      { id: 'b', n: 2 },
    ])
    const after = reduce(before, (draft) => {
      sorted.editOne(draft, 'a', (row) => row.tags.push(`${row.n++}`, `${row.n++}`))
      sorted.editOne(draft, 'missing', () => expect.unreachable())
    })
    expect(selectAll(after)).toEqual([
      { id: 'b', n: 2 },
      { id: 'a', n: 3, tags: ['1', '2'] },
    ])
    expect(byId('a')(before).tags).toEqual([])
    expect(sorted.editOne(after, 'a', () => {})).toBe(after)
  })

  it.each(['development', 'production'])('leaves no draft in a record, in %s', async (mode) => {
    vi.stubEnv('NODE_ENV', mode)
    vi.resetModules()
    const library = await import('../index.ts')
    const cards = library.createCollection()
    const state = reduce(
      cards.getInitialState({ form: { id: 'a', tags: ['x'] } }),
      (draft) => {
        const { form } = draft
        cards.addMany(draft, [form, { id: 'b', deep: [{ tags: form.tags }], set: new Set([form.tags]) }])
        cards.updateOne(draft, { id: 'a', changes: { more: form.tags } })
        cards.editOne(draft, 'a', (card) => Object.assign(card, { most: new Map([[1, form.tags]]) }))
      },
      library,
    )
    const tags = ['x']
    expect(selectAll(state)).toEqual([
      { id: 'a', tags, more: tags, most: new Map([[1, tags]]) },
      { id: 'b', deep: [{ tags }], set: new Set([tags]) },
    ])
    expect(Object.isFrozen(byId('b')(state).deep)).toBe(mode === 'development')
  })

  it('returns the same state for an update that changes nothing', () => {
    const state = table.getInitialState({}, rows(3))
    expect(table.updateOne(state, { id: 'row-1', changes: { n: 1 } })).toBe(state)
  })
})

describe('at 20,000 records', () => {
  const state = sorted.getInitialState({}, rows(20_000))

  it.each([
    ['addOne', { id: 'new', n: 777 }],
    ['removeOne', 'row-777'],
    ['updateOne', { id: 'row-777', changes: { n: 15_000 } }],
  ])('%s copies a few hundred values', (name, argument) => {
    expect(copied(state, sorted[name](state, argument))).toBeLessThan(500)
  })

  it('keeps the ids when a sorted edit leaves the record where it is', () => {
    for (let n = 0; n < 130; n++) {
      const next = sorted.updateOne(state, { id: `row-${n}`, changes: { n: n + 0.5 } })
      expect(selectIds(next) === selectIds(state)).toBe(true)
    }
  })

  it('loses nothing from a state that was stored under another comparer', () => {
    const reversed = createCollection({ sortComparer: (a, b) => b.n - a.n })
    const next = reversed.removeOne(state, 'row-5')
    expect(selectIds(next)).toEqual(selectIds(state).filter((id) => id !== 'row-5'))
  })

  it('runs no other record’s selector or subscriber on an edit', () => {
    const slice = createSlice({ name: 'rows', initialState: state, reducers: { edited: sorted.updateOne } })
    const store = createStore({ slices: [slice] })
    const told = []
    const computed = []
    for (const id of selectIds(state)) {
      const selector = sorted.getSelectors(slice.selectSlice).byId(id)
      const { compute } = selector.derivation
      selector.derivation.compute = (...values) => computed.push(id) && compute(...values)
      store.subscribe(() => told.push(id), selector)
    }
    computed.length = 0
    store.dispatch(slice.actions.edited({ id: 'row-9', changes: { note: 'x' } }))
    expect([computed, told]).toEqual([['row-9'], ['row-9']])
  })
})
