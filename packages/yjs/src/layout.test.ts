import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { connect, createBoard, createClient, createPair, exchange } from '../test/app.ts'

/** A room that two clients wrote in layout 1. Every later release must open it, so never generate it again. */
const sample = Buffer.from(
  readFileSync(new URL('../test/layout-1.base64', import.meta.url), 'utf8'),
  'base64',
)

it('opens the stored sample whole, and edits it', () => {
  const doc = new Y.Doc()
  Y.applyUpdate(doc, sample)
  const [ann, bob] = connect(createClient({ doc }), createClient())
  const { collection, ...fields } = ann.state()
  expect([fields, ann.cards(), ann.errors, ann.sent]).toStrictEqual([
    { columns: ['todo', 'done'], selected: null },
    [
      { id: 'a', title: 'Mend the wheel', tags: ['wood', { size: 2 }] },
      { id: 7, title: 'Öl ⚙️', position: 1.5, owner: null },
      { id: '__proto__', position: 2 },
    ],
    [],
    [],
  ])
  ann.edit(7, { done: true })
  expect(bob.cards()).toEqual(ann.cards())
})

it('writes the layout that the manual describes', () => {
  const ann = createClient()
  ann.send('added', { id: 7, tags: ['wood'] })
  ann.send('set', { title: 'Plans', selected: 7 })
  expect(Object.fromEntries([...ann.doc.share].map(([name, map]) => [name, map.toJSON()]))).toEqual({
    millrace: { 'layout 1': true },
    'millrace/board/fields': { title: 'Plans' },
    'millrace/board/records': { 7: { id: 7, tags: ['wood'] } },
  })
  expect(ann.doc.getMap('millrace/board/records').get('7')).toBeInstanceOf(Y.Map)
})

it('reports a room of a later layout, and refuses edits', () => {
  const [ann] = createPair()
  const later = new Y.Doc()
  later.getMap('millrace').set('layout 2', true)
  exchange(ann, { doc: later })
  const joiner = createClient({ doc: later })
  const upgrade = expect.stringContaining('Upgrade Millrace')
  expect([ann.errors, joiner.errors]).toEqual([[upgrade], [upgrade]])

  ann.edit('a', { title: 'New' })
  expect([ann.sent, ann.cards()[0].title, ann.errors]).toEqual([[], 'A', [upgrade, upgrade]])
})

it.each(['undo', 'redo'])('refuses %s in a room of a later layout', (name) => {
  const [ann] = createPair({ board: createBoard({ undo: true }) })
  ann.edit('a', { title: 'New' })
  ann.send('undo')
  const later = new Y.Doc()
  later.getMap('millrace').set('layout 2', true)
  exchange(ann, { doc: later })
  ann.sent.length = ann.errors.length = 0
  const before = ann.state()
  ann.send(name)
  expect([ann.sent, ann.state(), ann.errors]).toEqual([
    [],
    before,
    [expect.stringContaining('Upgrade Millrace')],
  ])
  ann.send('clearHistory')
  expect([ann.board.canUndo(ann.store.getState()), ann.errors.length]).toEqual([false, 1])
})
