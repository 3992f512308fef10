import { map } from '@millrace/observable'
import { createEffect, createSlice, createStore, createTask } from '@millrace/store'
import { describe, expect, it, vi } from 'vitest'
import { calc, calculator, record, recordedStore, table } from '../test/app.ts'
import { createRecorder, readRecording, replay } from './index.ts'

const { add, mul, put, set, broke } = calc.actions
const again = (text, slices = [calc], options = {}) => replay(readRecording(text), { slices }, options)

describe('the recorder', () => {
  it('keeps the last actions and the state before them', () => {
    const { text, state } = record([1, 2, 3, 4, 5, 6, 7].map(add), { maxActions: 3 })
    const { initialState, actions, lossy } = readRecording(text)
    expect([initialState.calc.n, actions, lossy]).toEqual([11, [5, 6, 7].map(add), false])
    expect(again(text)).toEqual({ state })
  })

  it('reads nothing of an action or the state until it exports', () => {
    const read = vi.fn()
    const { store, recorder } = recordedStore({ maxActions: 2 })
    for (let i = 0; i < 5; i++)
      store.dispatch({
        type: 'any',
        meta: {
          get secret() {
            return read()
          },
        },
      })
    expect(read).not.toHaveBeenCalled()
    recorder.export()
    expect(read).toHaveBeenCalled()
  })

  it('notes time and origin, and no secret', async () => {
    const login = createTask('login', { secret: ['password'], run: (form) => form.name })
    const greet = createEffect('greet', ({ on }) => on(login.fulfilled).pipe(map(() => add(1))))
    const { store, recorder } = recordedStore({}, { effects: [login, greet] })
    const start = Date.now()
    await store.run(login, { name: 'demo', password: 'hunter2' })
    const { details, lossy } = readRecording(recorder.export())
    expect(details.map(({ origin }) => origin)).toEqual([
      { source: 'app' },
      { source: 'task', name: 'login', cause: 0 },
      { source: 'task', name: 'login', cause: 0 },
      { source: 'effect', name: 'greet', cause: 2 },
    ])
    expect(details.every(({ time }) => time >= start && time <= Date.now())).toBe(true)
    expect([recorder.export().includes('hunter2'), lossy]).toEqual([false, false])
  })

  it('redacts fields at any depth, with their copies under other names', () => {
    const email = 'ada@example.invalid'
    const { text } = record(
      [
        put({ owner: email }),
        put({ deep: new Map([['email', email]]), byEmail: { [email]: 1 }, card: { no: 4242 } }),
      ],
      { redact: ['email', 'card'], maxActions: 1 },
    )
    expect(text).not.toMatch(/ada@|4242/)
    expect(readRecording(text).lossy).toBe(true)
    expect(again(text).state.calc.value.deep.get('email')).toBe('[redacted]')
  })

  it('reports by its path a value that it cannot keep, which is no divergence', () => {
    const { text } = record([add(1), put({ onDone() {}, url: new URL('a:b') })])
    const { losses, lossy } = readRecording(text)
    expect(losses).toContainEqual({ path: 'actions[1].payload.onDone', kind: 'a function' })
    expect(losses).toContainEqual({ path: 'states[1].calc.value.url', kind: 'an instance of URL' })
    expect([lossy, again(text).divergence]).toEqual([true, undefined])
  })

  it('has the action behind an error when onError exports', () => {
    const reports = []
    const bomb = createEffect('bomb', ({ on }) => on(mul).pipe(map(() => broke())))
    const onError = () => reports.push(readRecording(recorder.export()).actions.at(-1).type)
    const { store, recorder } = recordedStore({}, { effects: [bomb], onError })
    store.subscribe(() => store.getState().calc.n === 2 && expect.unreachable())
    store.dispatch(add(1))
    store.dispatch(mul(2))
    expect(reports).toEqual(['calc/add', 'calc/broke'])
  })

  it('starts anew when the state changes with no action', () => {
    const recorder = createRecorder()
    const reducer = (state = 0, { type }) => (type === 'up' ? state + 1 : state)
    const store = createStore({ reducer, plugins: [recorder] })
    store.dispatch({ type: 'up' })
    store.replaceReducer((state, action) => (action.type === 'up' ? state + 1 : 50))
    store.dispatch({ type: 'up' })
    expect(replay(readRecording(recorder.export()), { reducer })).toEqual({ state: 51 })
  })

  it('has the state on which a reducer threw, also if no action led to it', () => {
    const recorder = createRecorder()
    const store = createStore({ reducer: (state = 0) => state, plugins: [recorder] })
    store.replaceReducer((_, { type }) => (type === 'boom' ? JSON.parse('{') : 50))
    expect(() => store.dispatch({ type: 'boom' })).toThrow()
    expect(readRecording(recorder.export())).toMatchObject({ initialState: 50, actions: [{ type: 'boom' }] })
  })

  it('keeps the order when a subscriber sends an action, and then one that throws', () => {
    const { store, recorder } = recordedStore({}, { onError() {} })
    const stop = store.subscribe(() => {
      stop()
      store.dispatch(mul(3))
      store.dispatch(broke())
    })
    store.dispatch(add(1))
    expect(readRecording(recorder.export()).actions).toEqual([add(1), mul(3), broke()])
  })

  it('refuses a second store, and a bad size', () => {
    const { recorder } = recordedStore()
    const onError = vi.fn()
    createStore({ slices: [], plugins: [recorder], onError })
    expect(onError.mock.calls[0][0].message).toMatch(/another store/)
    expect(() => createRecorder({ maxActions: 0 })).toThrow(/got 0/)
  })
})

describe('replay', () => {
  it('names the first action that gives another state, also if a later one hides it', () => {
    const { text } = record([add(1), mul(3), mul(0), add(1)])
    const today = calculator({ mul: (state, { payload }) => void (state.n *= payload * payload) })
    expect(again(text, [today]).divergence).toEqual({
      index: 1,
      action: mul(3),
      path: 'calc.n',
      recorded: 6,
      replayed: 18,
    })
  })

  it('names a record of a large collection by its id', () => {
    const rows = Array.from({ length: 3000 }, (_, n) => ({ id: `r-${n}`, n }))
    const { text } = record([set(rows), set([{ id: 'r-7', n: -1 }])])
    const today = calculator({ set: (state, { payload }) => void table.addMany(state.rows, payload) })
    expect(again(text).divergence).toBeUndefined()
    expect(again(text, [today]).divergence.path).toBe('calc.rows.collection.records["r-7"].n')
  })

  it('finds a reducer that is not pure', () => {
    let now = 0
    const impure = calculator({ put: (state) => void (state.value = { at: new Date(++now) }) })
    const { store, recorder } = recordedStore({}, { slices: [impure] })
    store.dispatch(put())
    expect(again(recorder.export(), [impure]).divergence.path).toBe('calc.value.at')
  })

  it('replays a late slice from the point at which it was added, and names it if it is missing', () => {
    const late = createSlice({
      name: 'late',
      initialState: 0,
      reducers: {},
      extraReducers: (builder) => builder.addCase(add, (count) => count + 1),
    })
    const never = createSlice({ name: 'never', initialState: 0, reducers: {} })
    const { store, recorder } = recordedStore({}, { preloadedState: { late: 10 } })
    store.dispatch(add(1))
    store.add({ slices: [late] })
    store.dispatch(add(1))
    expect(again(recorder.export(), [never, late, calc])).toEqual({
      state: { calc: store.getState().calc, late: 11 },
    })
    expect(() => again(recorder.export())).toThrow(/the slice "late"/)
  })

  it('names an action that makes a reducer throw, and goes on as the store did', () => {
    const { store, recorder } = recordedStore()
    expect(() => store.dispatch(broke())).toThrow()
    store.dispatch(add(1))
    expect(again(recorder.export())).toEqual({
      state: store.getState(),
      failure: { index: 0, action: broke(), source: 'reducer', error: new Error('reducer broke') },
    })
    expect(again(recorder.export(), [calculator({ broke() {} })]).failure).toBeUndefined()
    // The extension could not import it.
    expect(JSON.parse(recorder.export()).payload).not.toContain('broke')
  })

  it.each([
    [({ calc }) => calc.n < 4, 1],
    [({ calc }) => void expect(calc.n).not.toBe(2), 0],
    [({ calc }) => calc.value, -1],
    [() => true, undefined],
  ])('finds where the check %s first fails: %s', (check, index) => {
    expect(again(record([add(1), mul(3), mul(0)]).text, [calc], { check }).failure?.index).toBe(index)
  })
})
