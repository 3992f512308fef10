import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { createBoard, createClient, createPair, exchange, fieldsIn, recordsIn } from '../test/app.ts'

const settings = { seed: Number(process.env.SEED ?? 18), numRuns: Number(process.env.RUNS ?? 400) }
const validate = ({ title, position = 0 }) => typeof title === 'string' && typeof position === 'number'
const prototypes = () => [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype))
const untouched = prototypes()

/** What must hold whatever the room contains. */
function expectSound(client, options) {
  const { state, cards, errors, actions, doc, sent } = client
  expect(sent).toEqual([])
  expect(prototypes()).toEqual(untouched)
  // As text, since `toEqual` trips over fields such as `toString`.
  for (const value of [state(), ...actions]) expect(strictJson(value)).toBe(JSON.stringify(value))
  for (const message of errors) expect(message).toMatch(/^(The room holds malformed data|A later release)/)
  expect(state().selected).toBe(null)
  if (options.validate) expect(cards().every(validate)).toBe(true)

  // A store that reads the whole room at once must show what this one has gathered change by change.
  const late = createClient({ board: createBoard(options), doc })
  const byId = (list) =>
    new Map(
      list.map((card) => [
        card.id,
        JSON.stringify(Object.entries(card).sort(([a], [b]) => (a < b ? -1 : 1))),
      ]),
    )
  expect(byId(late.cards())).toEqual(byId(cards()))
}

const strictJson = (root) =>
  JSON.stringify(root, function (key, value) {
    const raw = this[key]
    const kind = raw === null ? 'null' : typeof raw
    const isJson =
      kind === 'object'
        ? [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(raw))
        : ['null', 'string', 'boolean'].includes(kind) || Number.isFinite(raw)
    if (!isJson || key === '__proto__') throw new Error(`Not JSON at ${key}`)
    return value
  })

const key = fc.constantFrom(
  'a',
  'b',
  'id',
  'title',
  'position',
  'selected',
  'collection',
  '@shared',
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  '$a',
  '',
)
const plain = fc.oneof(
  key,
  fc.constantFrom(null, undefined, NaN, -Infinity, 1n, 0, true, new Uint8Array(2)),
  fc.anything({ key, maxDepth: 2, maxKeys: 3 }).map((value) => [value]),
  fc
    .constantFrom('{"__proto__":{"admin":1}}', '{"__proto__":null}', '{"toString":1,"valueOf":1}')
    .map(JSON.parse),
)
const maker = fc.oneof(
  { weight: 4, arbitrary: plain.map((value) => () => value) },
  fc.constantFrom(Y.Text, Y.Array, Y.Map, Y.XmlFragment, Y.Doc).map((Type) => () => new Type()),
  fc.tuple(key, fc.array(fc.tuple(key, plain), { maxLength: 3 })).map(
    ([id, more]) =>
      () =>
        new Y.Map([['id', id], ['title', 'T'], ...more]),
  ),
)
const mutation = fc.tuple(fc.constantFrom('records', 'fields', 'a', 'b', 'delete', 'list'), key, maker)

it('shows only sound data, whatever another client puts in the room', () => {
  let rejected = 0
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 8 }), fc.boolean(), (mutations, isChecked) => {
      const options = isChecked ? { validate } : {}
      const [ann] = createPair({ board: createBoard(options) })
      const doc = new Y.Doc()
      exchange(ann, { doc })
      for (const [place, key, make] of mutations) {
        const target =
          place === 'fields'
            ? fieldsIn(doc)
            : place === 'records'
              ? recordsIn(doc)
              : recordsIn(doc).get(place)
        if (place === 'delete') recordsIn(doc).delete(key)
        else if (target instanceof Y.Map) target.set(key, make())
        else if (place === 'list') {
          // A client that takes the map for a list.
          const stranger = new Y.Doc()
          stranger.getArray('millrace/board/records').push([new Y.Map([['id', key]])])
          exchange(ann, { doc: stranger })
          stranger.getArray('millrace/board/records').get(0).set('title', key)
          exchange(ann, { doc: stranger })
        }
        Y.applyUpdate(ann.doc, Y.encodeStateAsUpdate(doc), 'network')
      }
      expectSound(ann, options)
      rejected += ann.errors.length
      ann.send('added', { id: 'mine', title: 'Still works' })
      expect(recordsIn(ann.doc).get('mine').get('title')).toBe('Still works')
    }),
    settings,
  )
  expect(rejected).toBeGreaterThan(settings.numRuns / 2)
})

it('shows only sound data after an update whose bytes were damaged', () => {
  const author = createClient({ doc: Object.assign(new Y.Doc(), { clientID: 1 }) })
  author.send('addedMany', [
    { id: 'a', title: 'Mend the wheel', position: 1.5, tags: ['wood', { deep: true }] },
    { id: 2, title: 'Oil the gears' },
  ])
  author.send('set', { title: 'Plans' })
  const update = Y.encodeStateAsUpdate(author.doc)
  let applied = 0
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(update.length - 1), fc.nat(255)), { minLength: 1, maxLength: 2 }),
      (flips) => {
        const damaged = update.slice()
        for (const [at, byte] of flips) damaged[at] = byte
        try {
          const probe = new Y.Doc()
          Y.applyUpdate(probe, damaged)
          Y.encodeStateAsUpdate(probe)
        } catch {
          // Yjs itself cannot read it, and throws at the provider.
          return
        }
        const ann = createClient({ board: createBoard({ validate }) })
        Y.applyUpdate(ann.doc, damaged, 'network')
        expectSound(ann, { validate })
        applied++
      },
    ),
    settings,
  )
  expect(applied).toBeGreaterThan(settings.numRuns / 10)
})
