// @module-tag slow
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { recordedStore } from '../test/app.ts'
import { readRecording, replay } from './index.ts'

const LIMIT = 8_000_000
const TOO_MANY = 'The recording has more than 8 million values, which is the limit.'

const list = (count, item = '0') => `[${`${item},`.repeat(count - 1)}${item}]`
const actionWith = (payload) => `[{"type":"a","payload":${payload}}]`
const tag = (text) => JSON.stringify({ $jsan: text })
const lifted = (ids, state) =>
  `{"actionsById":{"0":{"action":{"type":"a"}}},"stagedActionIds":${ids},"committedState":${state}}`
const own = ({ state = '0', change = null, values = '[]', thrown = '[]' }) =>
  JSON.stringify({
    preloadedState: state,
    payload: '[{"type":"a"}]',
    millrace: { version: 1, details: [{}], losses: [], thrown, changes: [change], values },
  })

it('reads a file at the limit, and refuses one more value', () => {
  // The list of actions, the action, and its two keys and their values are six values.
  expect(readRecording(actionWith(list(LIMIT - 6))).actions[0].payload).toHaveLength(LIMIT - 6)
  expect(() => readRecording(actionWith(list(LIMIT - 5)))).toThrow(TOO_MANY)
})

it('does not count the commas of a text', () => {
  expect(readRecording(actionWith(`"${','.repeat(LIMIT)}"`)).actions).toHaveLength(1)
})

it.each([
  ['a bare array', () => list(LIMIT)],
  ['an action list', () => JSON.stringify({ payload: actionWith(list(LIMIT)) })],
  ['a preloaded state', () => JSON.stringify({ payload: '[]', preloadedState: list(LIMIT) })],
  ['a lifted state', () => lifted('[0]', list(LIMIT))],
  ['the values of a recording', () => own({ values: list(LIMIT) })],
  ['the thrown actions of a recording', () => own({ thrown: list(LIMIT) })],
  ['two texts together', () => own({ state: list(LIMIT / 2), values: list(LIMIT / 2) })],
  ['Sets together', () => actionWith(list(4, tag(`l${list(LIMIT / 4)}`)))],
  ['a Set in a Map', () => lifted('[0]', tag(`m[[1,${tag(`l${list(LIMIT)}`)}]]`))],
  ['a Set with escaped commas', () => actionWith(`{"$jsan":"l${list(LIMIT).replaceAll(',', '\\u002c')}"}`)],
])('refuses too many values in %s', (_, file) => {
  expect(() => readRecording(file())).toThrow(TOO_MANY)
})

it.each([
  ['1 million objects', () => JSON.stringify({ payload: actionWith(list(1_000_000, '{}')) })],
  ['1 million objects', () => actionWith(list(250_000, tag('e')))],
  ['3 million arrays', () => actionWith(list(1_000_000, '[[ [] ]]'))],
  ['1 million actions', () => lifted(list(1_000_002), 0)],
])('refuses more than %s', (limit, file) => {
  expect(() => readRecording(file())).toThrow(`more than ${limit},`)
})

it('refuses a change that copies one long list to many places', () => {
  const change = ['fields', Array.from({ length: 100 }, (_, at) => [at, ['splice', 0, 0, 0]]), []]
  const recording = readRecording(own({ state: list(100, '[]'), change, values: `[${list(100_000)}]` }))
  expect(() => replay(recording, { reducer: (state) => state })).toThrow(TOO_MANY)
})

it('lists a huge sparse array as a loss, and does not walk its holes', () => {
  // In development, the store's own search for mutations would walk them.
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  const reducer = (state = [], { index }) => (index ? Object.assign([], { [index]: true }) : state)
  const { store, recorder } = recordedStore({}, { slices: undefined, reducer })
  store.dispatch({ type: 'seen', index: 4_000_000_000 })
  const recording = readRecording(recorder.export())
  expect(recording.losses).toEqual([{ path: 'states[0]', kind: 'a huge array' }])
  expect(replay(recording, { reducer }).divergence).toBeUndefined()
})

describe('the computed states of a lifted state', () => {
  const fileOf = (states, committed = '0') =>
    `{"actionsById":{"5":{"action":{"type":"a","computedStates":[1,2]}}},"stagedActionIds":[4,5],
      "computedStates" : [${states.map((state) => `{"state":${state}}`)}],"committedState":${committed}}`

  it('count only if they are the first, which is the one that is read', () => {
    const { initialState, actions } = readRecording(fileOf(['[7,8]', '"]}\\"]"', list(LIMIT)]))
    expect([initialState, actions]).toEqual([[7, 8], [{ type: 'a', computedStates: [1, 2] }]])
    expect(() => readRecording(fileOf([list(LIMIT), 0]))).toThrow(TOO_MANY)
    expect(() => readRecording(fileOf([0, 0], list(LIMIT)))).toThrow(TOO_MANY)
  })

  it('are read if the rest refers to them', () => {
    expect(readRecording(fileOf([7, '[8]'], tag('$.computedStates[1].state'))).initialState).toBe(7)
  })

  it('may be where the file is cut off', () => {
    const file = fileOf([0, list(LIMIT + 100)]).slice(0, -50)
    expect(() => readRecording(file)).toThrow(`cut off after ${file.length} characters`)
  })
})
