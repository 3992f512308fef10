import { map } from '@millrace/observable'
import { createEffect, createSlice, createStore } from '@millrace/store'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { calc, recordedStore } from '../test/app.ts'
import { createRecorder, readRecording, replay } from './index.ts'

const sum = createSlice({
  name: 'sum',
  initialState: 0,
  reducers: { submitted: (total, { payload }) => total + payload.n },
})
const { submitted } = sum.actions
const summing = (options = {}) => recordedStore(options, { slices: [sum] })
const exported = (recorder) => readRecording(recorder.export())

afterEach(() => vi.unstubAllEnvs())

describe.each(['development', 'production'])('in %s', (mode) => {
  it('replays a form that was dispatched, changed and dispatched again', () => {
    vi.stubEnv('NODE_ENV', mode)
    const { store, recorder } = summing()
    const form = { n: 1 }
    store.dispatch(submitted(form))
    form.n = 5
    store.dispatch(submitted(form))
    form.n = 9
    expect(replay(exported(recorder), { slices: [sum] })).toEqual({ state: { sum: 6 } })
    expect(exported(recorder).lossy).toBe(false)
  })
})

it.each([
  ['its own field', (action) => (action.type = 'other')],
  ['a nested field', ({ payload }) => (payload.rows[0].n = 2)],
  ['a new field', ({ payload }) => (payload.more = 1)],
  ['a removed field', ({ payload }) => delete payload.rows],
  ['an array', ({ payload }) => payload.rows.push(1)],
  ['a Map', ({ payload }) => payload.map.set('a', 2)],
  ['a Set', ({ payload }) => payload.set.clear()],
  ['a Date', ({ payload }) => payload.date.setTime(9)],
])('exports an action as it was before a change to %s', (_, change) => {
  const make = () => {
    const payload = {
      rows: [{ n: 1 }],
      map: new Map([['a', 1]]),
      set: new Set([1]),
      date: new Date(0),
      get computed() {
        return 7
      },
    }
    return { type: 'any', payload: Object.assign(payload, { self: payload }) }
  }
  const { store, recorder } = summing()
  const action = make()
  store.dispatch(action)
  change(action)
  expect(exported(recorder).actions).toEqual([make()])
})

it('keeps an object that did not change as one object', () => {
  const { store, recorder } = summing()
  const form = { n: 1 }
  store.dispatch(submitted(form))
  store.dispatch(submitted(form))
  const { actions, lossy } = exported(recorder)
  expect([actions[0].payload === actions[1].payload, lossy]).toEqual([true, false])
})

it('keeps a changed action as the cause of its answer', () => {
  const answer = createEffect('answer', ({ on }) => on(submitted).pipe(map(() => ({ type: 'answered' }))))
  const { store, recorder } = recordedStore({}, { slices: [sum], effects: [answer] })
  const form = { n: 1 }
  store.dispatch(submitted(form))
  form.n = 5
  expect(exported(recorder).details[1].origin.cause).toBe(0)
})

it('redacts the text that a field had when it was dispatched', () => {
  const { store, recorder } = summing({ redact: ['email'] })
  const form = { n: 1, email: 'first@example.invalid', copy: 'first@example.invalid' }
  store.dispatch(submitted(form))
  form.email = form.copy = ''
  expect(exported(recorder).actions[0].payload).toEqual({ n: 1, email: '[redacted]', copy: '[redacted]' })
})

it('reports a changed object that a reducer has put in the state', () => {
  vi.stubEnv('NODE_ENV', 'production')
  const { store, recorder } = recordedStore()
  const form = { n: 1 }
  store.dispatch(calc.actions.put(form))
  form.n = 5
  expect(exported(recorder)).toMatchObject({
    lossy: true,
    losses: [{ path: 'states[0].calc.value', kind: 'an object that was changed after its dispatch' }],
  })
})

it('replays a form that a subscriber dispatched and then changed, in each of two recorders', () => {
  const recorders = [createRecorder(), createRecorder()]
  const store = createStore({ slices: [sum], plugins: recorders })
  const stop = store.subscribe(() => {
    stop()
    const action = submitted({ n: 0 })
    for (const n of [5, 20]) {
      action.payload.n = n
      store.dispatch(action)
    }
    action.payload.n = 0
  })
  store.dispatch(submitted({ n: 1 }))
  for (const recording of recorders.map(exported))
    expect([replay(recording, { slices: [sum] }), recording.lossy]).toEqual([{ state: { sum: 26 } }, false])
})

it('keeps a subscriber’s action as it was when it made a reducer throw', () => {
  const { store, recorder } = summing()
  const stop = store.subscribe(() => {
    stop()
    const action = submitted(null)
    store.dispatch(submitted({ n: 2 }))
    expect(() => store.dispatch(action)).toThrow()
    action.payload = { n: 3 }
  })
  store.dispatch(submitted({ n: 1 }))
  expect(exported(recorder).actions[2]).toEqual(submitted(null))
})

it('leaves the store its check for DevTools among the enhancers', () => {
  const enhancer = (create) => (reducer) => ({ ...create(reducer), liftedStore: {} })
  expect(() => createStore({ slices: [sum], enhancers: [enhancer], plugins: [createRecorder()] })).toThrow(
    /devtools/i,
  )
})

it('reports an object that a subscriber sent twice, under a history of the app’s own', () => {
  let kernel
  const history = {
    fallback: true,
    enhance: (enhancer) => (create) => enhancer((reducer) => (kernel = create(reducer))),
    liveState: () => kernel.getState(),
    admits: () => true,
  }
  const recorder = createRecorder()
  const store = createStore({
    slices: [sum],
    plugins: [{ name: 'own', connect: () => ({ history }) }, recorder],
  })
  const stop = store.subscribe(() => {
    stop()
    const form = { n: 1 }
    store.dispatch(submitted({ n: 3 }))
    store.dispatch(submitted(form))
    form.n = 5
    store.dispatch(submitted(form))
  })
  store.dispatch(submitted({ n: 1 }))
  expect(exported(recorder).losses).toEqual([
    { path: 'actions[2]', kind: 'an object that was dispatched again before it could be copied' },
  ])
})

it('copies no more than 1,000 values of an action', () => {
  let reads = 0
  const counting = {
    getOwnPropertyDescriptor: (row, key) => ++reads && Reflect.getOwnPropertyDescriptor(row, key),
  }
  const page = () => Array.from({ length: 100 }, () => new Proxy({ n: 1 }, counting))
  summing().store.dispatch({ type: 'loaded', payload: Array.from({ length: 8 }, page) })
  // Each row that is copied is read twice, for its keys and for its value.
  expect(reads).toBeGreaterThan(0)
  expect(reads).toBeLessThanOrEqual(2 * (1000 - 800))
})
