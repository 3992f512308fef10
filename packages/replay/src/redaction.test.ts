import { createSlice } from '@millrace/store'
import { expect, it } from 'vitest'
import { calc, calculator, record, recordedStore } from '../test/app.ts'
import { readRecording, replay } from './index.ts'

const { add, put } = calc.actions
const email = 'ada@example.invalid'

it.each([
  ['a field', (text) => ({ email: text })],
  ['a list in a field', (text) => ({ email: [{ text }] })],
  ['a Map', (text) => new Map([['email', text]])],
])('masks a bare payload that a reducer stored in %s, also once the state has lost it', (_, wrap) => {
  const form = calculator({ put: (state, { payload }) => void (state.value = wrap(payload)) })
  const { store, recorder } = recordedStore({ redact: ['email'] }, { slices: [form] })
  store.dispatch(put(email))
  store.dispatch(put(''))
  expect(readRecording(recorder.export()).actions).toEqual([put('[redacted]'), put('')])
})

it('keeps a redacted text out of the path of a loss', () => {
  const { text } = record([put({ email, listeners: new Map([[email, () => {}]]) })], { redact: ['email'] })
  expect(readRecording(text).losses).toEqual([
    { path: 'actions[0].payload.listeners["[redacted]"]', kind: 'a function' },
  ])
})

it('replays a late slice when `name` is redacted', () => {
  const late = createSlice({ name: 'late', initialState: 0, reducers: {} })
  const { store, recorder } = recordedStore({ redact: ['name'] })
  store.add({ slices: [late] })
  store.dispatch(put({ name: 'Ada Lovelace' }))
  expect(replay(readRecording(recorder.export()), { slices: [calc, late] }).state).toMatchObject({
    calc: { value: { name: '[redacted]' } },
    late: 0,
  })
})

it.each(['type', 'payload'])('stays readable when a redacted field holds the word "%s"', (word) => {
  const { text } = record([put({ query: word }), add(1)], { redact: ['query'] })
  expect(readRecording(text).actions).toEqual([put({ query: '[redacted]' }), add(1)])
})
