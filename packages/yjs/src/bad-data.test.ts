import { createCollection, createSlice } from '@millrace/store'
import { describe, expect, it } from 'vitest'
import * as Y from 'yjs'
import { connect, createBoard, createClient, createPair, exchange, fieldsIn, recordsIn } from '../test/app.ts'
import { shared } from './index.ts'

const validate = ({ title }) => typeof title === 'string'
const validateField = (name, value) => name === 'title' && typeof value === 'string'
const checked = () => ({ board: createBoard({ validate, validateField }) })
const nested = (depth) => (depth ? [nested(depth - 1)] : 0)
const cycle = {}
cycle.self = cycle

describe('a local value that cannot be shared', () => {
  it.each([
    ['a Date', new Date(0), 'board.a.value"'],
    ['a Map in a list', [1, { deep: new Map() }], 'board.a.value.1.deep"'],
    ['a function', () => {}, 'board.a.value"'],
    ['NaN', NaN, 'board.a.value"'],
    ['a BigInt', 1n, 'board.a.value"'],
    ['bytes', new Uint8Array(1), 'board.a.value"'],
    ['a hole', Array(1), 'board.a.value.0"'],
    ['a cycle', cycle, 'board.a.value.self.self'],
    ['65 levels', nested(65), 'board.a.value.0.0'],
    ['a `constructor` key', { constructor: 1 }, 'board.a.value.constructor"'],
    ['a `__proto__` key', JSON.parse('{"__proto__":1}'), 'board.a.value.__proto__"'],
  ])('is reported by path, and its whole action is taken back: %s', (_, value, path) => {
    const [ann] = createPair()
    const before = ann.cards()
    ann.send('loaded', [{ id: '0' }, { id: 'a', title: 'New', value }])
    expect([ann.errors, ann.sent, ann.cards()]).toEqual([[expect.stringContaining(path)], [], before])
    ann.edit('a', { value: nested(64) })
    expect(ann.sent).toHaveLength(1)
  })

  it('is reported with its action, and leaves the action’s local fields', () => {
    const infos = []
    const [ann] = createPair({ onError: (_, info) => infos.push(info) })
    const action = ann.send('set', { title: new Set(), selected: 'a' })
    expect(infos).toEqual([{ source: 'plugin', name: 'yjs', action }])
    expect(ann.state()).toMatchObject({ title: 'Untitled', selected: 'a' })
  })

  it('includes one that other users would reject', () => {
    const [ann] = createPair(checked())
    ann.edit('a', { title: 5 })
    ann.send('set', { title: 5 })
    expect(ann.errors).toEqual([
      expect.stringContaining('"board.a"'),
      expect.stringContaining('"board.title"'),
    ])
    expect([ann.sent, ann.cards()[0].title, ann.state().title]).toEqual([[], 'A', 'Untitled'])
  })
})

it('gives every user the same text when an emoji has been cut in half', () => {
  const [ann, bob] = connect(createClient(), createClient())
  ann.send('added', { id: 'a', title: '😀😀'.slice(0, 3), extra: { missing: undefined } })
  expect([ann.cards(), bob.cards()[0].title, ann.errors]).toEqual([bob.cards(), '😀\ufffd', []])
})

describe('a malformed record in the room', () => {
  const map = (fields) => new Y.Map(Object.entries(fields))

  it.each([
    ['a string', () => 'text'],
    ['undefined', () => undefined],
    ['a plain object', () => ({ id: 'x' })],
    ['a Y.Array', () => new Y.Array()],
    ['no id', () => map({})],
    ['another record’s id', () => map({ id: 'a', title: 'Stolen' })],
    ['a list as its id', () => map({ id: ['x'] })],
    ['a Y.Text', () => map({ id: 'x', title: new Y.Text('text') })],
    ['a subdocument', () => map({ id: 'x', title: new Y.Doc() })],
    ['Infinity', () => map({ id: 'x', position: Infinity })],
    [
      'a `__proto__` field',
      () =>
        new Y.Map([
          ['id', 'x'],
          ['__proto__', { admin: true }],
        ]),
    ],
    ['a nested prototype', () => map({ id: 'x', owner: JSON.parse('{"__proto__":{"admin":true}}') })],
  ])('is reported once and left out, and the rest arrives: %s', (_, make) => {
    const [[ann], doc] = [createPair(), new Y.Doc()]
    recordsIn(doc).set('x', make())
    recordsIn(doc).set('y', map({ id: 'y' }))
    exchange(ann, { doc })
    ann.send('voted', 'b')
    expect(ann.cards()).toStrictEqual([
      { id: 'a', title: 'A' },
      { id: 'b', title: 'B', votes: 1 },
      { id: 'y' },
    ])
    expect(ann.errors).toEqual([expect.stringContaining('malformed data at "board.x"')])
    expect([recordsIn(ann.doc).has('x'), {}.admin]).toEqual([true, undefined])
  })

  it('is hidden from old and new users alike, and comes back when it is mended', () => {
    const [ann, bob] = connect(...createPair(checked(), {}))
    bob.edit('a', { title: 5, done: true })
    const [, late] = connect(bob, createClient(checked()))
    expect([ann.cards(), late.cards()]).toEqual([[{ id: 'b', title: 'B' }], ann.cards()])
    bob.edit('a', { title: 'Mended' })
    expect(ann.cards()[0]).toEqual({ id: 'a', title: 'Mended', done: true })
  })

  it('may be one whose updates arrive out of order, and is whole again once all are there', () => {
    const [ann, bob] = createPair(checked())
    bob.edit('b', { done: true })
    bob.edit('a', { title: 'New' })
    Y.applyUpdate(ann.doc, bob.sent[1], 'network')
    expect([ann.cards().length, ann.errors.length]).toEqual([1, 1])
    Y.applyUpdate(ann.doc, bob.sent[0], 'network')
    expect([ann.cards(), ann.sent]).toEqual([bob.cards(), []])
  })

  it('can be replaced by a user who does not see it', () => {
    const [ann, bob] = connect(...createPair(checked(), {}))
    bob.edit('a', { title: 5, done: true })
    ann.send('replaced', { id: 'a', title: 'Anew' })
    expect([ann.cards()[0], bob.cards()]).toEqual([{ id: 'a', title: 'Anew' }, ann.cards()])
  })

  it.each([
    ['throws', () => JSON.parse('{')],
    ['returns a promise', async () => false],
    ['returns a result object', () => ({ success: false })],
  ])('is any for which the check %s', (_, validate) => {
    const [, bob] = createPair({}, { board: createBoard({ validate }) })
    expect([bob.cards(), bob.errors.length]).toEqual([[], 2])
  })

  it('does not block the others by making the comparer throw', () => {
    const byTitle = createCollection({ sortComparer: (a, b) => a.title.localeCompare(b.title) })
    const board = shared(
      createSlice({ name: 'board', initialState: byTitle.getInitialState(), reducers: {} }),
      { collection: byTitle },
    )
    const [ann, bob] = connect(...createPair({}, { board }))
    ann.send('addedMany', [{ id: 'untitled' }, { id: 'c', title: 'C' }])
    expect([bob.cards().length, bob.errors]).toEqual([3, [expect.stringContaining('localeCompare')]])
  })

  it('cannot put a long text or a control character in the message', () => {
    const ann = createClient()
    recordsIn(ann.doc).set(`\x1b[2J${'x'.repeat(10_000)}`, 1)
    expect([ann.errors[0].includes('\x1b'), ann.errors[0].length < 700]).toEqual([false, true])
  })
})

describe('a plain field in the room', () => {
  it('falls back to its initial value if it is malformed, and the other fields stay', () => {
    const [ann, bob] = connect(...createPair(checked(), {}))
    ann.send('set', { title: 'Plans' })
    bob.send('set', { title: 5, unknown: 1 })
    expect([ann.state().title, 'unknown' in ann.state(), ann.errors.length]).toEqual(['Untitled', false, 2])
    ann.send('set', { title: 'Mended' })
    expect(bob.state().title).toBe('Mended')
  })

  it('cannot replace a local field, the collection or a prototype', () => {
    const [ann] = createPair()
    const before = ann.state()
    for (const key of ['selected', 'collection', '__proto__', 'constructor'])
      fieldsIn(ann.doc).set(key, { admin: true })
    expect([ann.state() === before, ann.errors.length]).toEqual([true, 2])
  })
})

it('reports a reducer that throws on a remote change, and does not throw it at the provider', () => {
  let isBroken = true
  const extraReducers = (builder) =>
    builder.addCase('@@millrace/received', () => (isBroken ? JSON.parse('{') : undefined))
  const [ann, bob] = createPair({}, { board: createBoard({}, { extraReducers }) })
  expect([bob.cards(), bob.errors.length]).toEqual([[], 1])
  isBroken = false
  bob.store.dispatch({ type: 'tick' })
  expect(bob.cards()).toEqual(ann.cards())
})

describe('an onError that dispatches', () => {
  function join(doc, options) {
    const [errors, host] = [[], {}]
    const keepHost = { name: 'host', connect: (given) => void Object.assign(host, given) }
    const onError = ({ message }) => errors.push(message) && host.dispatch({ type: 'toast' })
    return { ...createClient({ doc, plugins: [keepHost], onError, ...options }), errors }
  }

  it('hears once of each malformed record and of a later layout, when it joins', () => {
    const [{ doc, cards }] = createPair()
    for (let id = 0; id < 20; id++) recordsIn(doc).set(`${id}`, 'text')
    doc.getMap('millrace').set('layout 2', true)
    const ann = join(doc)
    expect([ann.errors.length, ann.cards()]).toEqual([21, cards()])
  })

  it('hears once of a reducer that keeps throwing on a remote change', () => {
    const extraReducers = (builder) => builder.addCase('@@millrace/received', () => JSON.parse('{'))
    const [{ doc }] = createPair()
    expect(join(doc, { board: createBoard({}, { extraReducers }) }).errors).toHaveLength(1)
  })
})
