import { persist } from '@millrace/persist'
import { createSlice, createStore, optimistic, undoable } from '@millrace/store'
import { afterEach, describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { createBoard, createClient, createPair, createPlainBoard, exchange, table } from '../test/app.ts'
import { shared, syncWithYjs } from './index.ts'

afterEach(() => vi.unstubAllEnvs())

const share = (slice) => shared(slice, { collection: table })
const sliceOf = (initialState, reducers = {}) => createSlice({ name: 'odd', initialState, reducers })
const sync = (...slices) => syncWithYjs({ doc: new Y.Doc(), slices })

describe.each([
  ['optimistic around shared', () => optimistic(createBoard(), () => {}), 'dispatch a plain action'],
  [
    'optimistic inside shared',
    () => share(optimistic(createPlainBoard(), () => {})),
    'dispatch a plain action',
  ],
  ['undoable around shared', () => undoable(createBoard()), '{ undo: true }'],
  ['undoable inside shared', () => share(undoable(createPlainBoard())), '{ undo: true }'],
  [
    'persist',
    () => persist({ key: 'app', storage: () => undefined, slices: [createBoard()] }),
    'y-indexeddb',
  ],
  ['shared twice', () => share(createBoard()), 'one call of shared'],
])('%s', (title, combine, alternative) => {
  it('is refused, and the message names the alternative', () => expect(combine).toThrow(alternative))

  // What `shared` is given is checked in development only, like its options.
  it.runIf(!/inside|twice/.test(title))('is refused in production too', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(combine).toThrow('Millrace: cannot-combine (board, ')
  })
})

it.each([
  ['instead of a slice', () => shared(undefined)],
  ['Pass what createCollection returns', () => shared(createPlainBoard(), { collection: {} })],
  ['`local` must be a list', () => createBoard({ local: 'selected' })],
  ['must be functions', () => createBoard({ validate: {} })],
  ['Use `validateField`', () => shared(sliceOf({}), { validate: () => true })],
  ['{ captureTimeout }', () => createBoard({ undo: {} })],
  ['Rename its reducer', () => shared(sliceOf({}, { undo() {} }), { undo: true })],
  ['needs `slices`', () => syncWithYjs({ doc: new Y.Doc() })],
  ['is not shared', () => sync(createPlainBoard())],
  ['twice', () => sync(createBoard(), createBoard())],
  ['Put it in an object', () => sync(shared(sliceOf([])))],
  ['Put it in an object', () => sync(shared(sliceOf(0)))],
  ['shared(slice, { collection })', () => sync(shared(createPlainBoard()))],
  ['holds no collection', () => sync(share(sliceOf({})))],
  ['a shared slice of its own', () => sync(shared(sliceOf({ cards: table.getInitialState() })))],
  ['"odd.since" cannot be shared', () => sync(shared(sliceOf({ since: new Date() })))],
  ['two copies of yjs', () => syncWithYjs({ doc: { getMap() {} }, slices: [] })],
])('explains a mistake with "%s"', (message, mistake) => expect(mistake).toThrow(message))

it('warns of options that it would ignore', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  createBoard({ locals: [], undo: { captureTimeout: 0, limit: 5 } })
  syncWithYjs({ document: new Y.Doc(), slices: [] })
  expect(warn.mock.calls.join()).toMatch(/locals.*limit.*document/s)
  warn.mockRestore()
})

it('reports a store that has the plain slice in place of the shared one, and does not loop', () => {
  const [[ann], bob] = [createPair(), createClient({ slices: [createPlainBoard()] })]
  exchange(ann, bob)
  expect([bob.errors, bob.actions.length]).toEqual([[expect.stringContaining('is not shared')], 1])
})

it('serves one store', () => {
  const [ann, errors] = [createClient(), []]
  createStore({ slices: [ann.board], plugins: [ann.sync], onError: ({ message }) => errors.push(message) })
  expect(errors).toEqual([expect.stringContaining('another store')])
})

it('warns of a shared slice that no plugin lists', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const [board, forgotten] = [
    createBoard(),
    shared(createSlice({ name: 'forgotten', initialState: {}, reducers: {} })),
  ]
  createClient({ board, slices: [board, forgotten, sliceOf({})] })
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('"forgotten" is not in the `slices`')]])
  warn.mockRestore()
})

it('refuses a document that has been destroyed', () => {
  const doc = new Y.Doc()
  doc.destroy()
  expect(() => createClient().sync.setDoc(doc)).toThrow('Make a new Y.Doc')
})
