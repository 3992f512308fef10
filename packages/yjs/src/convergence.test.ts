import { devtools } from '@millrace/devtools'
import { createRecorder, readRecording, replay } from '@millrace/replay'
import { resetStore } from '@millrace/store'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { createBoard, createClient, fieldsIn, recordsIn } from '../test/app.ts'

const settings = { seed: Number(process.env.SEED ?? 18), numRuns: Number(process.env.RUNS ?? 60) }
const id = fc.constantFrom('a', 'b', 'c', '$d', 5)
const value = fc.oneof(fc.nat(3), fc.constantFrom('x', null, undefined, [1, { deep: [] }], { a: 1 }))
const changes = fc.dictionary(fc.constantFrom('title', 'tags', 'toString'), value, { noNullPrototype: true })
const record = fc.tuple(id, changes, fc.nat(2)).map(([id, fields, position]) => ({ id, position, ...fields }))
const step = (kind, argument = fc.constant(undefined), weight = 1) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(kind), argument),
})

const steps = fc.array(
  fc.record({
    user: fc.nat(2),
    // Steps of one group run inside a listener, where plugins hear of actions only after all have been reduced.
    group: fc.array(
      fc.oneof(
        step('added', record, 4),
        step('replaced', record),
        step('edited', fc.record({ id, changes }), 4),
        step('voted', id, 2),
        step('removed', id),
        step('set', changes, 2),
        step('unset', fc.constantFrom('title', 'tags')),
        step('undo', undefined, 2),
        step('redo'),
        step('deliver', fc.nat(), 10),
        step('repeat', fc.nat()),
        step('reset'),
        step('skip', fc.nat()),
      ),
      { minLength: 1, maxLength: 3 },
    ),
  }),
  { minLength: 20, maxLength: 60, size: 'max' },
)

const json = (value) => JSON.parse(JSON.stringify(value))

function sharedIn({ state, cards }) {
  const { collection, selected, '@shared': flags, ...fields } = state()
  return json({ fields, records: Object.fromEntries(cards().map((card) => [card.id, card])) })
}

/** What a store should show, read with none of the adapter's code. */
const sharedInDoc = (doc) =>
  json({ fields: { title: 'Untitled', ...fieldsIn(doc).toJSON() }, records: recordsIn(doc).toJSON() })

it('three clients converge, however late, often and out of order their updates arrive', () => {
  let delivered = 0
  fc.assert(
    fc.property(steps, (steps) => {
      const recorder = createRecorder()
      const board = createBoard({ undo: true })
      const clients = [[devtools({ spareEngine: instrument() })], [recorder], []].map((plugins, at) => {
        const doc = new Y.Doc()
        doc.clientID = at + 1
        return { ...createClient({ board, doc, plugins }), inbox: [] }
      })
      for (const from of clients)
        from.doc.on('update', (update, origin) => {
          if (origin !== 'network') for (const to of clients) if (to !== from) to.inbox.push(update)
        })

      function run({ inbox, doc, store, send }, [kind, argument]) {
        if (kind === 'reset') store.dispatch(resetStore())
        else if (kind === 'deliver' || kind === 'repeat') {
          const at = argument % inbox.length
          if (inbox.length)
            Y.applyUpdate(doc, kind === 'repeat' ? inbox[at] : inbox.splice(at, 1)[0], 'network')
          delivered++
        } else if (kind !== 'skip') send(kind, argument)
      }

      for (const { user, group } of steps) {
        const client = clients[user]
        const { store } = client
        const [[kind, argument]] = group
        if (kind === 'skip' && store.liftedStore) {
          const [written, { stagedActionIds }] = [client.sent.length, store.liftedStore.getState()]
          const id = stagedActionIds[argument % stagedActionIds.length]
          if (id) store.liftedStore.dispatch(monitor.toggleAction(id))
          expect(client.sent).toHaveLength(written)
          continue
        }
        if (group.length === 1 && !store.liftedStore) run(client, group[0])
        else {
          const listener = store.action$.subscribe(() => {
            listener.unsubscribe()
            for (const step of group) run(client, step)
          })
          store.dispatch({ type: 'tick' })
        }
        expect(sharedIn(client)).toEqual(sharedInDoc(client.doc))
      }

      for (const client of clients)
        while (client.inbox.length) run(client, ['deliver', client.inbox.length - 1])
      clients[0].store.dispatch({ type: 'tick' })
      for (const client of clients) {
        expect([sharedIn(client), client.errors]).toEqual([sharedInDoc(clients[0].doc), []])
        expect(json(client.cards())).toEqual(json(clients[0].cards()))
      }
      const { state, divergence } = replay(readRecording(recorder.export()), { slices: [board] })
      expect([json(state), divergence]).toEqual([json(clients[1].store.getState()), undefined])
    }),
    settings,
  )
  expect(delivered).toBeGreaterThan(settings.numRuns)
})

it('three clients lose no edit of a field that is each one’s own', () => {
  const turns = fc.array(fc.tuple(fc.nat(2), fc.constantFrom('a', 'b'), fc.option(fc.nat(), { freq: 2 })), {
    minLength: 30,
    maxLength: 80,
  })
  fc.assert(
    fc.property(turns, (turns) => {
      const clients = [0, 1, 2].map(() => createClient())
      const expected = { a: { id: 'a' }, b: { id: 'b' } }
      clients[0].send('addedMany', structuredClone(Object.values(expected)))
      for (const { doc } of clients) Y.applyUpdate(doc, clients[0].sent[0], 'network')
      for (const [at, [user, id, pick]] of turns.entries()) {
        const updates = clients.flatMap(({ sent }) => sent)
        if (pick !== null) Y.applyUpdate(clients[user].doc, updates[pick % updates.length], 'network')
        else {
          clients[user].edit(id, { [`user${user}`]: at })
          expected[id][`user${user}`] = at
        }
      }
      for (const { doc, cards } of clients) {
        for (const update of clients.flatMap(({ sent }) => sent).reverse())
          Y.applyUpdate(doc, update, 'network')
        expect(cards()).toEqual(Object.values(expected))
      }
    }),
    settings,
  )
})
