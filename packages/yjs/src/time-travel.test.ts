import { devtools } from '@millrace/devtools'
import { createRecorder, readRecording, replay } from '@millrace/replay'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import { describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { connect, createBoard, createClient, recordsIn } from '../test/app.ts'

function setUp(sharing = {}, options = {}) {
  const plugins = [devtools({ spareEngine: instrument(), ...options })]
  const [ann, bob] = connect(createClient({ plugins, board: createBoard(sharing) }), createClient())
  ann.send('added', { id: 'a', votes: 0 })
  ann.send('voted', 'a')
  bob.send('added', { id: 'b' })
  ann.send('set', { title: 'Plans' })
  ann.sent.length = 0
  return { ann, bob, click: ann.store.liftedStore.dispatch }
}

it('writes nothing for a jump, and collects remote changes while the past is on view', () => {
  const { ann, bob, click } = setUp()
  click(monitor.jumpToState(1))
  bob.edit('b', { done: true })
  expect([ann.cards(), ann.sent]).toEqual([[{ id: 'a', votes: 0 }], []])
  click(monitor.jumpToState(5))
  expect(ann.cards()).toEqual(bob.cards())
})

it('drops an undo while the past is on view', () => {
  vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  const { ann, click } = setUp({ undo: true })
  click(monitor.jumpToState(1))
  ann.send('undo')
  expect(ann.sent).toEqual([])
})

it('writes an edit that is made in the past over the present', () => {
  const { ann, bob, click } = setUp({}, { allowDispatchInPast: true })
  click(monitor.jumpToState(1))
  ann.send('voted', 'a')
  expect(bob.cards()).toEqual([{ id: 'a', votes: 2 }, { id: 'b' }])
})

describe.each([
  ['a skip of an addition', monitor.toggleAction(1)],
  ['a skip of an edit', monitor.toggleAction(2)],
  ['a skip of a remote change', monitor.toggleAction(3)],
  ['a reorder', monitor.reorderAction(2, 1)],
  ['a reset', monitor.reset()],
  ['an import', monitor.importState([{ type: 'board/added', payload: { id: 'foreign' } }])],
])('after %s', (_, command) => {
  function travel() {
    const { ann, bob, click } = setUp()
    click(command)
    expect(ann.cards()).not.toEqual(bob.cards())
    expect(ann.sent).toEqual([])
    return { ann, bob }
  }

  it('the next edit is made on the room’s state', () => {
    const { ann, bob } = travel()
    ann.send('voted', 'a')
    for (const { cards, state, errors } of [ann, bob])
      expect([cards(), state().title, errors]).toEqual([[{ id: 'a', votes: 2 }, { id: 'b' }], 'Plans', []])
  })

  it.each([
    ['a remote change', ({ bob }) => bob.edit('b', { done: true })],
    ['any other action', ({ ann }) => ann.store.dispatch({ type: 'tick' })],
    ['resetStore', ({ ann }) => ann.store.dispatch({ type: '@@millrace/reset', payload: { keep: [] } })],
  ])('%s returns the store to the room’s state, and writes nothing', (_, next) => {
    const pair = travel()
    next(pair)
    expect([pair.ann.cards(), pair.ann.state().title, pair.ann.sent]).toEqual([pair.bob.cards(), 'Plans', []])
    expect(pair.bob.cards()).toHaveLength(2)
  })
})

it('counts on from the room’s number after a skip, also if the store arrives at that very number', () => {
  const create = () =>
    createBoard({}, { reducers: { counted: (state) => ({ ...state, count: (state.count ?? 0) + 1 }) } })
  const [ann, bob] = connect(
    createClient({ board: create(), plugins: [devtools({ spareEngine: instrument() })] }),
    createClient(),
  )
  ann.send('counted')
  ann.store.liftedStore.dispatch(monitor.toggleAction(1))
  ann.send('counted')
  expect([ann.state().count, bob.state().count]).toEqual([2, 2])
})

it('makes no half record of a remote edit whose record was skipped', () => {
  const { ann, bob, click } = setUp()
  bob.edit('b', { done: true })
  click(monitor.toggleAction(3))
  expect(ann.cards()).toEqual([{ id: 'a', votes: 1 }])
})

describe.each(['development', 'production'])('in %s, when a lock is lifted', (mode) => {
  function lock() {
    vi.stubEnv('NODE_ENV', mode)
    const app = setUp()
    vi.unstubAllEnvs()
    app.click(monitor.lockChanges(true))
    return app
  }

  it('the store gets what it has missed', () => {
    const { ann, bob, click } = lock()
    bob.send('voted', 'a')
    bob.send('removed', 'b')
    ann.send('emptied')
    expect([ann.cards().length, ann.sent]).toEqual([2, []])
    click(monitor.lockChanges(false))
    expect(ann.cards()).toEqual([{ id: 'a', votes: 2 }])
    ann.send('voted', 'a')
    expect(bob.cards()).toEqual([{ id: 'a', votes: 3 }])
  })

  it('the store moves to the room that it was given', () => {
    const { ann, click } = lock()
    const next = new Y.Doc()
    ann.sync.setDoc(next)
    click(monitor.lockChanges(false))
    ann.send('added', { id: 'c' })
    expect([ann.sent, recordsIn(next).toJSON()]).toEqual([[], { c: { id: 'c' } }])
  })
})

it('records a shared session that replays exactly, with no plugin and no document', () => {
  const recorder = createRecorder()
  const board = createBoard({ undo: true })
  const [ann, bob] = connect(createClient({ board, plugins: [recorder] }), createClient())
  bob.send(
    'addedMany',
    Array.from({ length: 100 }, (_, id) => ({ id, title: `${id}` })),
  )
  ann.send('voted', 3)
  bob.send('replaced', { id: 4, tags: ['x'] })
  ann.send('removed', 5)
  ann.send('undo')
  ann.edit(6, { due: new Date(0) })
  bob.send('unset', 'title')
  const { state, divergence, failure } = replay(readRecording(recorder.export()), { slices: [board] })
  expect([state, divergence, failure]).toEqual([ann.store.getState(), undefined, undefined])
  expect(ann.cards()).toEqual(bob.cards())
})
