import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { connect, createBoard, createClient, exchange } from '../test/app.ts'
import { received } from './index.ts'

function setUp(undo = true) {
  const [ann, bob] = connect(createClient({ board: createBoard({ undo }) }), createClient())
  bob.send('added', { id: 'a', title: 'A' })
  const can = () => [ann.board.canUndo, ann.board.canRedo].map((select) => select(ann.store.getState()))
  return { ann, bob, can }
}

it('takes back only this user’s changes, one action at a time, for everyone', () => {
  const { ann, bob, can } = setUp()
  expect(can()).toEqual([false, false])
  ann.edit('a', { title: 'Ann' })
  ann.send('set', { title: 'Plans', selected: 'a' })
  bob.edit('a', { done: true })
  ann.send('undo')
  expect([bob.state().title, bob.cards()[0].title, can()]).toEqual(['Untitled', 'Ann', [true, true]])
  ann.send('undo')
  expect([bob.cards(), ann.cards(), can()]).toEqual([
    [{ id: 'a', title: 'A', done: true }],
    bob.cards(),
    [false, true],
  ])
  ann.send('redo')
  expect([bob.cards()[0].title, ann.state().selected]).toEqual(['Ann', 'a'])
  ann.send('clearHistory')
  expect(can()).toEqual([false, false])
})

it('leaves a field that another user has overwritten since, and goes on to the step before', () => {
  const { ann, bob } = setUp()
  ann.edit('a', { done: true })
  ann.edit('a', { title: 'Ann' })
  bob.edit('a', { title: 'Bob' })
  ann.send('undo')
  expect(ann.cards()).toEqual([{ id: 'a', title: 'Bob' }])
})

it('brings back a removed record, which can be edited again', () => {
  const { ann, bob } = setUp()
  ann.send('removed', 'a')
  ann.send('undo')
  bob.edit('a', { done: true })
  expect(ann.cards()).toEqual([{ id: 'a', title: 'A', done: true }])
})

it('removes a whole record when its addition is undone', () => {
  const { ann, bob } = setUp()
  ann.send('added', { id: 'b' })
  bob.edit('b', { done: true })
  ann.send('undo')
  expect([bob.cards().length, bob.errors]).toEqual([1, []])
})

it('makes one step of the edits within captureTimeout', () => {
  const { ann } = setUp({ captureTimeout: 60_000 })
  for (const title of ['H', 'Hi', 'Hi!']) ann.edit('a', { title })
  ann.send('undo')
  expect(ann.cards()[0].title).toBe('A')
})

it('starts with no steps in another room', () => {
  const { ann, can } = setUp()
  ann.edit('a', { title: 'Ann' })
  ann.sync.setDoc(new Y.Doc())
  expect(can()).toEqual([false, false])
})

it('keeps its flags out of the room, and takes none from it', () => {
  const { ann, bob, can } = setUp()
  bob.doc.getMap('millrace/board/fields').set('@shared', { canUndo: true })
  expect([can(), '@shared' in bob.state()]).toEqual([[false, false], false])
  ann.send('set', { title: 'Plans' })
  expect(ann.doc.getMap('millrace/board/fields').get('@shared')).toEqual({ canUndo: true })
})

/** Ann answers Bob's next change, which reaches her alone and has no echo. */
function answerWith(ann, answer) {
  const bob = createClient()
  exchange(ann, bob)
  const subscription = ann.store.action$.subscribe((action) => {
    if (!received.match(action)) return
    subscription.unsubscribe()
    answer()
  })
  bob.send('added', { id: 'b' })
  Y.applyUpdate(ann.doc, bob.sent[0], 'network')
}

it('knows at once of an edit that answers a remote change', () => {
  const ann = createClient({ board: createBoard({ undo: true }) })
  answerWith(ann, () => ann.edit('b', { seen: true }))
  expect(ann.board.canUndo(ann.store.getState())).toBe(true)
})

it('can redo an undo that answers a remote change', () => {
  const { ann, can } = setUp()
  ann.edit('a', { title: 'Ann' })
  answerWith(ann, () => ann.send('undo'))
  expect([ann.cards()[0].title, can()]).toEqual(['A', [false, true]])
  ann.send('redo')
  expect(ann.cards()[0].title).toBe('Ann')
})

it('sends its flags once for several edits in one listener', () => {
  const { ann } = setUp()
  const subscription = ann.store.action$.subscribe(() => {
    subscription.unsubscribe()
    for (const title of ['1', '2', '3']) ann.edit('a', { title })
  })
  ann.actions.length = 0
  ann.store.dispatch({ type: 'tick' })
  expect(ann.actions.filter(received.match)).toHaveLength(1)
})
