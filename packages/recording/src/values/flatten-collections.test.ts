import { createCollection, createSlice, createStore, createTask, optimistic, undoable } from '@millrace/store'
import { expect, it } from 'vitest'
import { flattenCollections } from './flatten-collections.ts'

const table = createCollection()
const cardsOf = (count) => Array.from({ length: count }, (_, n) => ({ id: `p${n}`, title: `Card ${n}` }))
const flatOf = (cards) => ({
  order: cards.map(({ id }) => id),
  records: Object.fromEntries(cards.map((card) => [card.id, card])),
})

it.each([0, 3, 33, 3000])('gives %i records by id, and keeps the other fields', (count) => {
  const state = { cards: table.getInitialState({ loading: true }, cardsOf(count)), user: { name: 'Ada' } }
  const flat = flattenCollections(state)
  expect(flat).toStrictEqual({
    cards: { loading: true, collection: flatOf(cardsOf(count)) },
    user: state.user,
  })
  expect(Object.keys(flat.cards.collection.records)).toEqual(flat.cards.collection.order.toSorted())
  expect(flat.user).toBe(state.user)
  expect(state.cards.collection.layout).toBe(1)
})

it('finds collections in arrays, Maps, Sets and the records of another collection', () => {
  const nest = (inner, outer) => [new Map([['key', inner]]), new Set([inner]), outer([{ id: 'a', inner }])]
  const stored = (records) => table.getInitialState(undefined, records)
  const flat = (records) => ({ collection: flatOf(records) })
  expect(flattenCollections(nest(stored(cardsOf(40)), stored))).toEqual(nest(flat(cardsOf(40)), flat))
})

it('finds those of optimistic and undo state', () => {
  const save = createTask('save', { run: () => new Promise(() => {}) })
  const initialState = table.getInitialState(undefined, cardsOf(40))
  const plain = createSlice({ name: 'cards', initialState, reducers: { removed: table.removeOne } })
  const slice = optimistic(undoable(plain), (builder) => builder.addCase(save, table.setOne))
  const store = createStore({ slices: [slice], effects: [save] })
  store.dispatch(plain.actions.removed('p39'))
  store.dispatch(save({ id: 'p0', title: 'Pending' }))

  const { cards } = flattenCollections(store.getState())
  expect(cards.collection.records.p0.title).toBe('Pending')
  expect(cards['@optimistic'].confirmed.collection).toEqual(flatOf(cardsOf(39)))
  expect(JSON.stringify(cards)).toContain('"p39":{"id":"p39"')
  expect(JSON.stringify(cards)).not.toContain('ranks')
  store.dispose()
})

it('lists ids such as __proto__ as they are, and touches no prototype', () => {
  const ids = ['__proto__', '$jsan', '$__proto__', 'constructor']
  const holder = table.getInitialState(undefined, [...ids.map((id) => ({ id })), ...cardsOf(40)])
  const flat = flattenCollections({ ['__proto__']: holder })
  const { records } = Object.values(flat)[0].collection
  expect(ids.map((id) => Object.getOwnPropertyDescriptor(records, id).value.id)).toEqual(ids)
  expect([flat, records].map(Object.getPrototypeOf)).toEqual([Object.prototype, Object.prototype])
})

it('leaves cycles, very deep data and look-alikes as they are', () => {
  const loop = { when: new Date(0), lookAlike: { layout: 1, order: [] } }
  loop.self = new Set([loop])
  loop.deep = Array.from({ length: 50_000 }).reduce((next) => ({ next }), {})
  expect(flattenCollections(loop) === loop).toBe(true)
})
