import fc from 'fast-check'
import jsan from 'jsan'
import { describe, expect, it } from 'vitest'
import { applyChange, changeBetween } from '../values/changes.ts'
import { differences } from '../values/differences.ts'
import { unbox } from './boxes.ts'
import { decode } from './decode.ts'
import { encode } from './encode.ts'

const write = (value, options) => JSON.stringify(encode(value, options))
const readers = {
  ours: (text) => decode(JSON.parse(text)),
  'jsan, as in the extension': (text) => unbox(jsan.parse(text)),
}

const key = fc.oneof(
  fc.constantFrom('a', 'b', '$jsan', '__proto__', '', 'a"b', 'a\\b', 'a.b', '0', 'toJSON'),
  fc.string(),
)
const leaf = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    Number.NaN,
    -0,
    Infinity,
    -Infinity,
    'u',
    'd0',
    '$',
    '$[0]',
    '1n',
    /a,b/gu,
  ),
  fc.double(),
  fc.bigInt(),
  fc.date(),
  fc.string({ unit: 'binary' }),
)

/** Containers that point at each other at random, so that they share parts and form cycles. */
const graph = fc
  .array(
    fc.tuple(
      fc.nat(3),
      fc.array(
        fc.tuple(
          key,
          fc.oneof(
            leaf.map((value) => [value]),
            fc.nat(),
          ),
        ),
        { maxLength: 4 },
      ),
    ),
    {
      minLength: 1,
      maxLength: 8,
    },
  )
  .map((plans) => {
    const nodes = plans.map(([kind]) => [{}, [], new Map(), new Set()][kind])
    for (const [at, node] of nodes.entries()) {
      for (const [name, part] of plans[at][1]) {
        const value = Array.isArray(part) ? part[0] : nodes[part % nodes.length]
        if (node instanceof Map) node.set(name, value)
        else if (node instanceof Set) node.add(value)
        else if (Array.isArray(node)) node.push(value)
        else
          Object.defineProperty(node, name, { value, enumerable: true, writable: true, configurable: true })
      }
    }
    return [nodes[0]]
  })

describe.each(Object.entries(readers))('read by %s', (_, read) => {
  it('brings any graph of values back equal', () => {
    const property = fc.property(graph, (value) => {
      const losses = []
      const back = read(write(value, { onLoss: (path) => losses.push(path) }))
      expect([losses, differences(value, back, 1)]).toEqual([[], []])
    })
    fc.assert(property, { seed: 5, numRuns: 1500 })
  })

  it('keeps each kind, and data that looks like a tag', () => {
    const value = {
      kinds: [new Date(5), new Map([[1n, new Set([undefined])]]), Number.NaN, -0, new Error('lost')],
      lookalikes: [{ $jsan: 'd5' }, { $jsan: ['u'] }, { inner: { $jsan: '$' } }, ['millrace.map', 1, 2]],
    }
    expect(read(write(value))).toStrictEqual(value)
  })

  it('writes a dense graph of Sets in linear size', () => {
    const nodes = Array.from({ length: 30 }, () => ({ links: new Set() }))
    for (const node of nodes) for (const other of nodes) node.links.add(other)
    const text = write(nodes)
    const back = read(text)
    expect([...back[29].links].every((node, at) => node === back[at])).toBe(true)
    expect(text.length).toBeLessThan(300_000)
  })
})

it('writes plain Maps and Sets in a form that jsan reads with no help', () => {
  const value = { map: new Map([['a', new Set([{ n: 1 }])]]) }
  expect(jsan.parse(write(value))).toEqual(value)
})

it('reads what jsan writes', () => {
  const shared = { x: 1 }
  const value = {
    d: new Date(1),
    a: shared,
    b: shared,
    m: new Map([['k', shared]]),
    u: undefined,
    t: { $jsan: 'u' },
  }
  value.self = value
  expect(decode(JSON.parse(jsan.stringify(value, null, null, true)))).toEqual(value)
})

it('names each value that it cannot keep, and keeps the rest', () => {
  class Point {
    x = 1
  }
  let deep = 'end'
  for (let level = 0; level < 5000; level++) deep = [deep]
  const broken = Object.defineProperty({}, 'x', { enumerable: true, get: () => expect.unreachable() })
  const losses = []
  const value = {
    'on done': () => {},
    list: [new Point(), new URL('a:b')],
    map: new Map([[1, Symbol()]]),
    broken,
    deep,
  }
  const back = readers.ours(
    write(value, { onLoss: (path, kind) => losses.push(`${path.slice(0, 13)}: ${kind}`) }),
  )
  expect(losses).toEqual([
    '["on done"]: a function',
    'list[0]: an instance of Point',
    'list[1]: an instance of URL',
    'map[0][1]: a symbol',
    'broken: a value that cannot be read',
    'deep[0][0][0]: a value over 250 levels deep',
  ])
  expect(back.list).toEqual([{ x: 1 }, 'a:b'])
})

it('names the holder of each field that it leaves out', () => {
  const losses = []
  const value = {
    keyed: { [Symbol('id')]: 1 },
    match: 'ab'.match(/b/),
    map: Object.assign(new Map(), { name: 'x' }),
    date: Object.assign(new Date(0), { zone: 'x' }),
    whole: [
      new Date(0),
      /a/g,
      new Error('e'),
      [],
      [1],
      new Set([1]),
      Object.defineProperty({}, Symbol('hidden'), { value: 1 }),
    ],
  }
  write(value, { onLoss: (path) => losses.push(path) })
  expect(losses).toEqual(['keyed', 'match', 'map', 'date'])
})

it('names a loss once in a Map that has to be written twice', () => {
  const losses = []
  const shared = {}
  const map = new Map(Object.entries({ run() {}, shared }))
  write({ shared, map }, { onLoss: (path) => losses.push(path) })
  expect(losses).toEqual(['map.run'])
})

it('writes shared objects out again when asked, but not without end', () => {
  const shared = { n: 1 }
  expect(write([shared, shared], { repeat: 100 })).toBe('[{"n":1},{"n":1}]')
  let bomb = ['x']
  for (let level = 0; level < 60; level++) bomb = [bomb, bomb]
  expect(write(bomb, { repeat: 1000 }).length).toBeLessThan(50_000)
})

it('turns any value into any other by its change, and tells them apart as a deep comparison does', () => {
  const value = fc.anything({
    key,
    withMap: true,
    withSet: true,
    withDate: true,
    maxDepth: 3,
    values: [fc.nat(2)],
  })
  const property = fc.property(
    value,
    value,
    fc.array(fc.nat(3)),
    fc.array(fc.nat(3)),
    (a, b, first, second) => {
      const [before, after] = [
        [a, first, new Set(first)],
        [b, second, new Set(second)],
      ]
      const values = []
      const change = changeBetween(before, after, (item) => values.push(item) - 1)
      expect(differences(applyChange(before, JSON.parse(JSON.stringify(change)), values), after, 1)).toEqual(
        [],
      )
      expect(differences(first, second, 1).length).toBe(`${first}` === `${second}` ? 0 : 1)
    },
  )
  fc.assert(property, { seed: 6, numRuns: 1000 })
})

it.each([
  [{ a: [1, { b: 2 }] }, { a: [1, { b: 3 }] }, 'a[1].b'],
  [{ a: undefined }, {}, 'a'],
  [{}, { 'b c': 1 }, '["b c"]'],
  [[new Date(1)], [new Date(2)], '[0]'],
  [new Map([['k', 1]]), new Map([['k', 2]]), 'k'],
  [{ s: new Set([1]) }, { s: new Set([1, 2]) }, 's[1]'],
  [{ a: [] }, { a: {} }, 'a'],
  [[1n], [1], '[0]'],
])('finds that %o and %o differ at %s', (before, after, path) => {
  expect(differences(before, after, 9).map((found) => found.path)).toEqual([path])
})
