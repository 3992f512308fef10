import { map, tap } from '@millrace/observable'
import {
  createCollection,
  createEffect,
  createGroups,
  createSlice,
  createStore,
  createView,
} from '@millrace/store'
import { describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import {
  connect,
  createBoard,
  createClient,
  createPair,
  exchange,
  fieldsIn,
  recordsIn,
  table,
} from '../test/app.ts'
import { received, shared, syncWithYjs } from './index.ts'

const notes = shared(
  createSlice({
    name: 'notes',
    initialState: { text: '' },
    reducers: {},
    extraReducers: (builder) =>
      builder.addCase('board/added', (_, { payload }) => ({ text: `Added ${payload.id}` })),
  }),
)

describe('what goes out', () => {
  it('is one transaction for an action, also across slices', () => {
    const [ann, bob] = connect(createClient({ others: [notes] }), createClient({ others: [notes] }))
    ann.send('added', { id: 'a' })
    expect(ann.sent).toHaveLength(1)
    expect(bob.actions).toEqual([
      received({ board: { added: [{ id: 'a' }] }, notes: { changes: { text: 'Added a' } } }),
    ])
    expect(ann.actions.map(({ type }) => type)).toEqual(['board/added'])
  })

  it('is only the field that has changed', () => {
    const [ann] = createPair()
    ann.edit('a', { body: 'x'.repeat(5000), tags: ['one'] })
    ann.edit('a', { title: 'Short', tags: ['one'] })
    expect(ann.sent[1].length).toBeLessThan(50)
  })

  it('is nothing for a local field, or for equal records that are loaded again', () => {
    const [ann] = createPair()
    ann.send('set', { selected: new Date(0) })
    ann.send('loaded', structuredClone(ann.cards()))
    expect([ann.sent, ann.errors, ann.state().selected]).toEqual([[], [], new Date(0)])
  })

  it('is a copy, so that Yjs and the state share no object', () => {
    const [ann] = createPair()
    ann.edit('a', { tags: ['one'] })
    expect(recordsIn(ann.doc).get('a').get('tags')).not.toBe(ann.cards()[0].tags)
  })
})

describe('what comes in', () => {
  it('is one plain action that holds only what has changed', () => {
    const [ann, bob] = createPair()
    ann.send('replaced', { id: 'a', done: true })
    ann.send('removed', 'b')
    ann.send('added', { id: 7, title: 'C' })
    ann.send('set', { title: 'Plans' })
    exchange(ann, bob)
    expect(bob.actions).toStrictEqual([
      received({
        board: {
          changes: { title: 'Plans' },
          added: [{ id: 7, title: 'C' }],
          updated: [{ id: 'a', changes: { done: true }, deleted: ['title'] }],
          removed: ['b'],
        },
      }),
    ])
    expect([bob.cards(), bob.sent]).toEqual([ann.cards(), []])
  })

  it('runs no effect of the other user’s action', () => {
    const mails = []
    const mail = createEffect('mail', ({ on }) => on('board/added').pipe(tap(() => mails.push('sent'))), {
      dispatch: false,
    })
    const [ann, bob] = connect(createClient({ effects: [mail] }), createClient({ effects: [mail] }))
    ann.send('added', { id: 'a' })
    expect([mails, bob.cards()]).toEqual([['sent'], [{ id: 'a' }]])
  })

  it('keeps the identity of other records and fields, and wakes only the views that it concerns', () => {
    const [ann, bob] = connect(createClient(), createClient())
    ann.send(
      'addedMany',
      Array.from({ length: 2000 }, (_, id) => ({ id, column: id % 2, tags: [] })),
    )
    const all = table.getSelectors(bob.board.selectSlice)
    const where = vi.fn(() => true)
    const columns = createGroups(createView(all, { where }), (card) => card.column)
    const woken = []
    const watched = {
      4: all.byId(4),
      5: all.byId(5),
      ids: all.selectIds,
      even: columns.get(0).selectAll,
      odd: columns.get(1).selectAll,
    }
    for (const [name, selector] of Object.entries(watched))
      bob.store.subscribe(() => woken.push(name), selector)
    const { tags } = all.selectById(bob.store.getState(), 4)
    where.mockClear()
    ann.edit(4, { title: 'New' })
    expect([woken.sort(), where.mock.calls.length]).toEqual([['4', 'even'], 1])
    expect(all.selectById(bob.store.getState(), 4).tags).toBe(tags)
  })

  it('reads only the changed record of a large room', () => {
    const validate = vi.fn(() => true)
    const [ann, bob] = connect(createClient(), createClient({ board: createBoard({ validate }) }))
    ann.send(
      'addedMany',
      Array.from({ length: 500 }, (_, id) => ({ id })),
    )
    expect(validate).toHaveBeenCalledTimes(500)
    ann.edit(4, { title: 'New' })
    bob.store.dispatch({ type: 'other' })
    expect(validate).toHaveBeenCalledTimes(501)
  })

  it('is frozen in development, unless the slice says otherwise', () => {
    const [ann, bob, cy] = connect(
      createClient(),
      createClient(),
      createClient({ board: createBoard({}, { freeze: false }) }),
    )
    ann.send('added', { id: 'a' })
    ann.send('set', { tags: [] })
    const frozen = ({ cards, state }) => [cards()[0], state().tags].map(Object.isFrozen)
    expect([frozen(bob), frozen(cy)]).toEqual([
      [true, true],
      [false, false],
    ])
  })

  it('lets the slice answer in its local fields, and in no others', () => {
    const extraReducers = (builder) =>
      builder.addCase(received, (state) => {
        if (!table.getOne(state, state.selected)) state.selected = null
        state.title += '!'
      })
    const [ann, bob] = connect(...createPair({}, { board: createBoard({}, { extraReducers }) }))
    bob.send('set', { selected: 'a' })
    ann.send('removed', 'a')
    expect(bob.state()).toMatchObject({ selected: null, title: 'Untitled' })
    expect([bob.sent, bob.errors]).toEqual([[], []])
  })

  it('includes what the app itself writes to the document', () => {
    const [ann] = createPair()
    recordsIn(ann.doc).get('a').set('title', 'By hand')
    ann.doc.transact(() => ann.edit('b', { title: 'Wrapped' }), 'mine')
    expect(ann.cards().map(({ title }) => title)).toEqual(['By hand', 'Wrapped'])
  })
})

describe('a client that joins', () => {
  it('writes nothing, and has the room’s state when createStore returns', () => {
    const [ann] = createPair()
    ann.send('set', { title: 'Plans' })
    const doc = new Y.Doc()
    exchange(ann, { doc })
    const board = table.getInitialState({ title: 'Old', extra: 1, selected: 'x' }, [{ id: 'stale' }])
    const late = createClient({ doc, preloadedState: { board } })
    expect([late.cards(), late.sent]).toEqual([ann.cards(), []])
    expect({ ...late.state(), collection: 0 }).toStrictEqual({ title: 'Plans', selected: 'x', collection: 0 })
  })

  it('leaves an empty room empty, and is warned of initial records', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
    const ann = createClient({
      board: createBoard({}, { initialState: table.getInitialState({}, [{ id: 'seed' }]) }),
    })
    expect([ann.sent, ann.cards()]).toEqual([[], []])
    expect(warn.mock.calls.join()).toContain('never writes its initial state')
  })

  it('overwrites nothing by editing before its first sync', () => {
    const [ann] = createPair()
    ann.send('set', { title: 'Plans' })
    const late = createClient()
    late.send('added', { id: 'c' })
    late.send('set', { owner: 'late' })
    exchange(ann, late)
    for (const client of [ann, late]) {
      expect(client.cards().map(({ id }) => id)).toEqual(['a', 'b', 'c'])
      expect(client.state()).toMatchObject({ title: 'Plans', owner: 'late' })
    }
  })

  it('fills a slice that is added late', () => {
    const [ann] = createPair()
    const [board, doc] = [createBoard(), new Y.Doc()]
    const store = createStore({ slices: [], plugins: [syncWithYjs({ doc, slices: [board] })] })
    exchange(ann, { doc })
    store.add({ slices: [board] })
    expect(table.getSelectors(board.selectSlice).selectAll(store.getState())).toEqual(ann.cards())
  })

  it('keeps an edit that an earlier plugin dispatches at the start', () => {
    const early = {
      name: 'early',
      connect: (host) => ({ onStart: () => host.dispatch({ type: 'board/voted', payload: 'a' }) }),
    }
    const [ann] = createPair()
    const doc = new Y.Doc()
    exchange(ann, { doc })
    expect(createClient({ doc, plugins: [early] }).cards()[0]).toEqual({ id: 'a', title: 'A', votes: 1 })
  })
})

describe('edits that are made apart', () => {
  function merge(first, second, options) {
    const [ann, bob] = createPair(options)
    first(ann)
    second(bob)
    exchange(ann, bob)
    expect([bob.cards(), bob.state().title, ann.errors, bob.errors]).toEqual([
      ann.cards(),
      ann.state().title,
      [],
      [],
    ])
    return ann
  }

  it('are both kept in different fields of a record', () => {
    const { cards } = merge(
      ({ edit }) => edit('a', { title: 'New' }),
      ({ edit }) => edit('a', { done: true }),
    )
    expect(cards()[0]).toEqual({ id: 'a', title: 'New', done: true })
  })

  it.each([
    ['text', 'One', 'Two'],
    ['array', ['one'], ['two']],
    ['nested object', { x: 1 }, { y: 2 }],
  ])('give one whole value in the same %s', (_, one, two) => {
    const { cards } = merge(
      ({ edit }) => edit('a', { value: one }),
      ({ edit }) => edit('a', { value: two }),
    )
    expect([one, two]).toContainEqual(cards()[0].value)
  })

  it('let a removal win over an edit', () => {
    const { cards } = merge(
      ({ send }) => send('removed', 'a'),
      ({ edit }) => edit('a', { title: 'New' }),
    )
    expect(cards()).toEqual([{ id: 'b', title: 'B' }])
  })

  it('let a new value win over the deletion of its field', () => {
    const { cards } = merge(
      ({ edit }) => edit('a', { title: undefined }),
      ({ edit }) => edit('a', { title: 'New' }),
    )
    expect(cards()[0].title).toBe('New')
  })

  it('give one whole record for one new id', () => {
    const records = [
      { id: 'c', x: 1 },
      { id: 'c', y: 2 },
    ]
    const { cards } = merge(
      ({ send }) => send('added', records[0]),
      ({ send }) => send('added', records[1]),
    )
    expect(records).toContainEqual(cards()[2])
  })

  it('keep a record that the user who emptied the room had not seen', () => {
    const { cards } = merge(
      ({ send }) => send('emptied'),
      ({ send }) => send('added', { id: 'c' }),
    )
    expect(cards()).toEqual([{ id: 'c' }])
  })

  it('never double a record that both have moved', () => {
    const { cards } = merge(
      ({ edit }) => edit('a', { position: 1 }),
      ({ edit }) => edit('a', { position: 2 }),
    )
    expect(cards().map(({ id }) => id)).toEqual(['b', 'a'])
  })

  it('lose one of two increments, but not of two vote records', () => {
    const ballots = createCollection({ selectId: ({ card, user }) => `${card} ${user}` })
    const votes = shared(
      createSlice({
        name: 'votes',
        initialState: ballots.getInitialState(),
        reducers: { cast: ballots.addOne },
      }),
      { collection: ballots },
    )
    const vote =
      (user) =>
      ({ send, store }) => {
        send('voted', 'a')
        store.dispatch(votes.actions.cast({ card: 'a', user }))
      }
    const { cards, store } = merge(vote('ann'), vote('bob'), { others: [votes] })
    const byCard = createGroups(ballots.getSelectors(votes.selectSlice), ({ card }) => card)
    expect([cards()[0].votes, byCard.get('a').selectTotal(store.getState())]).toEqual([1, 2])
  })
})

it('shares the deletion of a plain field that has an initial value', () => {
  const [ann, bob] = connect(createClient(), createClient())
  ann.send('unset', 'title')
  expect([ann, bob].map(({ state }) => 'title' in state())).toEqual([false, false])
  expect(fieldsIn(bob.doc).has('title')).toBe(true)
})

it('shares a record whose id changes, and ids that mean something to JavaScript', () => {
  const [ann, bob] = connect(createClient(), createClient())
  const ids = ['', '$x', '__proto__', 'constructor', 'null', 0]
  ann.send(
    'addedMany',
    ids.map((id) => ({ id })),
  )
  for (const id of ids) bob.edit(id, { seen: true })
  ann.edit('$x', { id: '$$y' })
  expect(bob.cards()).toEqual(
    ['', '$$y', 0, '__proto__', 'constructor', 'null'].map((id) => ({ id, seen: true })),
  )
  expect([ann.cards(), ann.errors, bob.errors]).toEqual([bob.cards(), [], []])
})

describe('inside a listener', () => {
  function once(store, listener) {
    const stop = store.subscribe(() => {
      stop()
      listener()
    })
  }

  it('two edits of one record are written in order, with nothing taken back between them', () => {
    const [ann, bob] = connect(...createPair())
    once(ann.store, () => [1, 2].map(() => ann.send('voted', 'a')))
    ann.send('voted', 'a')
    expect([bob.cards()[0].votes, ann.actions.some(received.match)]).toEqual([3, false])
  })

  it('an edit and an update of the same field end the same in the store and the room', () => {
    const [ann, bob] = createPair()
    bob.edit('a', { title: 'Bob', done: true })
    once(ann.store, () => {
      ann.edit('a', { title: 'Ann' })
      Y.applyUpdate(ann.doc, bob.sent[0], 'network')
    })
    ann.send('voted', 'b')
    expect(ann.cards()[0]).toEqual({ id: 'a', title: 'Ann', done: true })
    expect(recordsIn(ann.doc).get('a').toJSON()).toEqual(ann.cards()[0])
  })

  it('an effect’s answer to a remote change is shared', () => {
    const board = createBoard()
    const greet = createEffect('greet', ({ on }) =>
      on(received).pipe(map(() => board.actions.edited({ id: 'a', changes: { seen: true } }))),
    )
    const [ann, bob] = connect(createClient(), createClient({ board, effects: [greet] }))
    ann.send('added', { id: 'a' })
    expect([ann.cards(), bob.cards()]).toEqual([[{ id: 'a', seen: true }], [{ id: 'a', seen: true }]])
  })

  it('an edit goes to the room that the store was in when it was dispatched', () => {
    const [ann, bob] = createPair()
    const next = new Y.Doc()
    bob.edit('b', { done: true })
    once(ann.store, () => {
      Y.applyUpdate(ann.doc, bob.sent[0], 'network')
      ann.send('added', { id: 'old' })
      ann.sync.setDoc(next)
      ann.send('added', { id: 'new' })
    })
    ann.send('voted', 'a')
    expect([ann.doc, next].map((doc) => [...recordsIn(doc).keys()].sort())).toEqual([
      ['a', 'b', 'old'],
      ['new'],
    ])
    expect(ann.cards()).toEqual([{ id: 'new' }])
  })
})

describe('setDoc', () => {
  it('shows the other room, keeps local fields, and changes neither document', () => {
    const [ann, bob] = connect(...createPair())
    const other = createClient()
    other.send('added', { id: 'z' })
    ann.send('set', { title: 'Plans', selected: 'a' })
    ann.sent.length = other.sent.length = 0
    ann.sync.setDoc(other.doc)
    bob.send('added', { id: 'c' })
    expect([ann.cards(), ann.sent, other.sent]).toEqual([[{ id: 'z' }], [], []])
    expect(ann.state()).toMatchObject({ title: 'Untitled', selected: 'a' })
    ann.edit('z', { done: true })
    expect([other.cards(), bob.cards().length]).toEqual([[{ id: 'z', done: true }], 3])
  })

  it.each([
    ['it is given undefined', ({ sync }) => sync.setDoc(undefined)],
    ['the document is destroyed', ({ doc }) => doc.destroy()],
  ])('leaves the room when %s, and then refuses edits', (_, leave) => {
    const [ann] = createPair()
    leave(ann)
    ann.send('added', { id: 'c' })
    expect([ann.cards(), ann.sent, ann.errors]).toEqual([[], [], [expect.stringContaining('in no room')]])
  })

  it('joins a store that started in no room', () => {
    const [[ann], late] = [createPair(), createClient({ doc: null })]
    late.sync.setDoc(ann.doc)
    expect(late.cards()).toEqual(ann.cards())
  })
})

it('keeps two rooms apart in one store, with a plugin for each', () => {
  const [board, second] = [createBoard(), new Y.Doc()]
  const ann = createClient({
    board,
    slices: [board, notes],
    plugins: [syncWithYjs({ doc: second, slices: [notes] })],
  })
  ann.send('added', { id: 'a' })
  expect([[...ann.doc.share.keys()].join(), second.getMap('millrace/notes/fields').toJSON()]).toEqual([
    expect.not.stringContaining('notes'),
    { text: 'Added a' },
  ])
  ann.sync.setDoc(undefined)
  expect([ann.cards(), ann.store.getState().notes, ann.errors]).toEqual([[], { text: 'Added a' }, []])
})

it('lets go of a disposed store, while the document lives on', async () => {
  const doc = new Y.Doc()
  const board = createBoard({ undo: true })
  function useStore() {
    const sync = syncWithYjs({ doc, slices: [board] })
    const store = createStore({ slices: [board], plugins: [sync] })
    store.dispatch(board.actions.added({ id: 'a' }))
    store.dispose()
    return [new WeakRef(store.getState()), new WeakRef(sync)]
  }
  const refs = useStore()
  // The store and its selectors remember the last state that they were given.
  useStore()
  await new Promise((resolve) => setTimeout(resolve))
  gc()
  expect([refs.map((ref) => ref.deref()), recordsIn(doc).size]).toEqual([[undefined, undefined], 1])
})
