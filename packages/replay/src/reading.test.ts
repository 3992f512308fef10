import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { calc, record } from '../test/app.ts'
import { RecordingError, readRecording, replay } from './index.ts'

const { add, mul, put, set } = calc.actions
const shared = { name: 'Zoë 🌊' }
const sample = record([
  add(1),
  put([new Map([[1n, shared]]), shared, new Date(0)]),
  set([{ id: 'a' }]),
  mul(3),
])
const stateFrom = (input) => replay(readRecording(input), { slices: [calc] }).state
const own = JSON.parse(sample.text)

it('opens a stored recording of format 1', () => {
  const recording = readRecording(readFileSync(new URL('../test/format-1.recording', import.meta.url)))
  expect(replay(recording, { slices: [calc] })).toEqual({ state: sample.state })
})

describe('the forms of Redux DevTools', () => {
  const actions = [add(1), mul(5), put({ $jsan: 'd7' })]
  const start = { calc: { ...calc.getInitialState(), n: 10 } }
  const lifted = {
    stagedActionIds: [0, 2, 1, 3],
    skippedActionIds: [3],
    actionsById: { ...[{ type: '@@INIT' }, ...actions].map((action) => ({ action, timestamp: 1 })) },
    committedState: start,
  }

  it.each([
    ['a bare array', actions, 10, new Date(7)],
    [
      'an action list',
      { payload: JSON.stringify(actions), preloadedState: JSON.stringify(start) },
      55,
      new Date(7),
    ],
    ['an action list with no state', { payload: JSON.stringify(actions) }, 10, new Date(7)],
    ['a lifted state, reordered and with a skip', lifted, 51, null],
  ])('reads %s', (_, file, n, value) => {
    expect(stateFrom(JSON.stringify(file)).calc).toMatchObject({ n, value })
  })
})

const utf16 = (text) => Buffer.from(text, 'utf16le')

it.each([
  ['a byte-order mark', `\ufeff${sample.text}`],
  ['a byte-order mark, as bytes', Buffer.from(`\ufeff${sample.text}`)],
  ['UTF-16', utf16(`\ufeff${sample.text}`)],
  ['big-endian UTF-16', utf16(`\ufeff${sample.text}`).swap16()],
  ['UTF-16 with no mark', utf16(sample.text)],
  ['indents and CRLF', `\r\n${JSON.stringify(own, null, 4).replaceAll('\n', '\r\n')}\r\n`],
  ['a chat’s code fence', `\`\`\`json\r\n${sample.text}\r\n\`\`\``],
  ['an ArrayBuffer', new TextEncoder().encode(sample.text).buffer],
])('gives the same result with %s', (_, input) => {
  expect(stateFrom(input)).toEqual(sample.state)
})

it.each(
  [
    [' \n', /is empty/],
    [sample.text.slice(0, -40), /is cut off/],
    [utf16(sample.text).subarray(0, 301), /is cut off/],
    ['{"a": nope}', /not valid JSON/],
    ['<!doctype html>', /not a Millrace recording/],
    ['{"name":"app"}', /not a Millrace recording/],
    [`// from a user\n${sample.text}`, /does not start with \{ or \[/],
    ['[1]', /not of actions/],
    ['[{"type":"a"},{}]', /action 1 is not/],
    [Buffer.from(sample.text, 'latin1'), /not valid UTF-8/],
    [Buffer.from([0x1f, 0x8b, 8, 0]), /compressed/],
    [JSON.stringify({ millrace: { version: 3 } }), /newer format, version 3/],
    [JSON.stringify({ ...own, payload: '[]' }), /differ in length/],
    ['['.repeat(1_000_000), /more than 500 levels/],
    [JSON.stringify({ payload: '['.repeat(501) }), /more than 500 levels/],
    [new Uint8Array(100_000_001), /larger than 100 MB/],
    ...['$.__proto__', '$[0].constructor.prototype', '$.map'].map((path) => [
      JSON.stringify([{ type: 'a', payload: { $jsan: path } }]),
      /leads nowhere/,
    ]),
  ].map(([input, message]) => [message, () => input]),
)('refuses a file with %s', (message, input) => {
  expect(() => readRecording(input())).toThrow(message)
})

it('runs no code, and keeps __proto__ as data', () => {
  const [action] = readRecording(
    '[{"type":"a","f":{"$jsan":"fglobalThis.ran=1"},"__proto__":{"$jsan":"d1"}}]',
  ).actions
  expect([action.f, globalThis.ran, Object.getPrototypeOf(action)]).toEqual([
    undefined,
    undefined,
    Object.prototype,
  ])
  expect(Object.getOwnPropertyDescriptor(action, '__proto__').value).toEqual(new Date(1))
})

it('follows a chain of 20,000 references', () => {
  const links = Array.from({ length: 20_000 }, (_, n) => ({
    type: 'a',
    before: n && { $jsan: `$[${n - 1}]` },
  }))
  const { actions } = readRecording(JSON.stringify(links))
  expect(actions.at(-1).before === actions.at(-2)).toBe(true)
})

it('reads a mutated file or refuses it in one line, and touches no prototype', () => {
  const tokens = [
    'null',
    '[]',
    '{}',
    '-1',
    '1e99',
    '"__proto__"',
    '\\"',
    '"$jsan"',
    '$[9]',
    'true',
    '["map",0]',
    '',
  ]
  const edit = fc.tuple(fc.nat(), fc.constantFrom(...tokens))
  const prototypes = () => [Object, Array, Map, Set].map((kind) => Reflect.ownKeys(kind.prototype))
  const before = prototypes()
  const outcomes = { read: 0, refused: 0 }
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const pieces = sample.text.split(/(\d+|"\w+"|\w+|\[\])/)
    for (const [at, token] of edits) pieces[(at % pieces.length) | 1] = token
    try {
      stateFrom(pieces.join(''))
      outcomes.read++
    } catch (error) {
      if (!(error instanceof RecordingError) || error.message.includes('\n')) throw error
      outcomes.refused++
    }
  })
  fc.assert(property, { seed: 7, numRuns: 6000 })
  expect(prototypes()).toEqual(before)
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(500)
})
