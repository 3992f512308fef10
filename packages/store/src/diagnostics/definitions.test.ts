import { map } from '@millrace/observable'
import { describe, expect, it } from 'vitest'
import { counter, inProduction, warnings, watchedStore } from '../../test/fixtures.ts'
import {
  createAction,
  createCollection,
  createEffect,
  createSelector,
  createSlice,
  createStore,
  createTask,
  resetStore,
  undoable,
} from '../index.ts'

const run = () => {}
const slice = (options) => createSlice({ name: 'cards', initialState: {}, reducers: {}, ...options })
const handling = (creator) => slice({ extraReducers: (builder) => builder.addCase(creator, run) })

describe('a request for a task that the store lacks', () => {
  const save = createTask('lacking/save', { run })
  const login = createTask('lacking/login', { secret: ['password'], run })

  it.each([
    ['dispatched', () => save()],
    ['copied', () => ({ ...save(), meta: 1 })],
    ['masked', () => login({ password: 'hunter2' })],
    ['emitted by an effect', () => ({ type: 'go' })],
  ])('is warned of once when it is %s', (_, make) => {
    const said = warnings()
    const { store } = watchedStore({
      effects: [createEffect('go', ({ on }) => on('go').pipe(map(() => save())))],
    })
    store.dispatch(make())
    store.dispatch(make())
    expect(said).toEqual([expect.stringMatching(/"lacking\/\w+" was dispatched.*List it in `effects`/)])
  })

  it('is not warned of once the task is added, or in production', () => {
    const said = warnings()
    watchedStore()
      .store.add({ effects: [save] })
      .dispatch(save())
    inProduction()
    watchedStore().store.dispatch(save())
    expect(said).toEqual([])
  })
})

describe('two definitions of one action type', () => {
  it.each([
    [
      /"cards\/save" is defined twice: by the task "cards\/save" and by the slice "cards"/,
      () =>
        createStore({
          slices: [slice({ reducers: { save: run } })],
          effects: [createTask('cards/save', { run })],
        }),
    ],
    [
      /"cards\/pending" is defined twice: by the task "cards" and by the slice "cards"/,
      () =>
        createStore({ slices: [], effects: [createTask('cards', { run })] }).add({
          slices: [slice({ reducers: { pending: run } })],
        }),
    ],
    [
      /"x" is defined twice: by createAction and by createAction/,
      () => createStore({ slices: [handling(createAction('x'))] }).dispatch(createAction('x')()),
    ],
    [
      /"x" is defined twice/,
      () =>
        createStore({
          slices: [undoable(handling(createAction('x')))],
          effects: [createEffect('e', ({ on }) => on(createAction('x')), { dispatch: false })],
        }),
    ],
    [
      /"counter\/added" is defined twice: by the slice "counter" and by createAction/,
      () =>
        createStore({
          slices: [counter],
          effects: [createTask('t', { run, cancelOn: [createAction('counter/added')] })],
        }),
    ],
  ])('are warned of: %s', (text, act) => {
    const said = warnings()
    act()
    expect(said).toEqual([expect.stringMatching(text)])
  })

  it('are no mistake in separate stores, or after a hot reload', () => {
    const said = warnings()
    const make = () => slice({ reducers: { save: run } })
    const [first, second] = [make(), make()]
    createStore({ slices: [second] }).dispatch(second.actions.save())
    const store = createStore({ slices: [first] })
    store.add({ slices: [second], replace: true })
    store.dispatch(first.actions.save())
    store.dispatch(second.actions.save())
    expect(said).toEqual([])
  })
})

const store = () => createStore({ slices: [], effects: [task] })
const task = createTask('task', { run })
const unsupported = [
  [
    /a callback as `middleware`. Pass an array/,
    () => expect(() => createStore({ slices: [], middleware: run })).toThrow(),
  ],
  [
    /createStore ignores the option `devTools`. Use plugins/,
    () => createStore({ slices: [], devTools: true }),
  ],
  [/createSlice "cards" ignores the option `reducerPath`/, () => slice({ reducerPath: 'other' })],
  [/ignores the option `extraReducer`. Its options are: .*extraReducers/, () => slice({ extraReducer: run })],
  [/a callback as `reducers`/, () => slice({ reducers: () => ({}) })],
  [/an object as `extraReducers`/, () => slice({ extraReducers: { x: run } })],
  [/as the reducer "save". Pass a function, or/, () => slice({ reducers: { save: { reducer: run } } })],
  [
    /an action creator as a case reducer.*pass a list/,
    () => createStore({ slices: [slice({ extraReducers: (builder) => builder.addCase('a', task, run) })] }),
  ],
  [/"x" does not support a `prepare` that returns a string/, () => createAction('x', (text) => text)('a')],
  [/createAction "x" ignores the option `secrets`/, () => createAction('x', { secrets: ['a'] })],
  [
    /createTask "x" ignores the option `condition`. Use concurrency/,
    () => createTask('x', { run, condition: run }),
  ],
  [/retry "x" ignores the option `backoff`/, () => createTask('x', { run, retry: { count: 1, backoff: 1 } })],
  [/createEffect "x" ignores the option `functional`/, () => createEffect('x', run, { functional: true })],
  [
    /on\(\) with no action/,
    () => createStore({ slices: [], effects: [createEffect('x', ({ on }) => on())] }),
  ],
  [/createCollection ignores the option `sort`/, () => createCollection({ sort: run })],
  [/byId does not support an object/, () => createCollection().getSelectors().byId({}, 'a')],
  [/createSelector ignores the option `memoize`/, () => createSelector([run], run, { memoize: run })],
  [/createSelector ignores the option `memoize`/, () => createSelector(run, run, { memoize: run })],
  [/undoable "cards" ignores the option `undoType`/, () => undoable(slice(), { undoType: 'x' })],
  [/store.add ignores the option `reducers`/, () => store().add({ reducers: {} })],
  [/store.run does not support a bare signal/, () => store().run(task, 1, new AbortController().signal)],
  [/store.settled ignores the option `timout`/, () => store().settled({ timout: 1 })],
  [/resetStore ignores the option `except`/, () => resetStore({ except: [] })],
  [
    /cannot reset a store that runs a `reducer`/,
    () => createStore({ reducer: () => 1 }).dispatch(resetStore()),
  ],
  [/no `key` option, so cancel\(key\) cancelled nothing/, () => store().dispatch(task.cancel('a'))],
]

it.each(unsupported)('names what is not supported, in development only: %s', (text, act) => {
  const said = warnings()
  act()
  inProduction()
  act()
  expect(said).toEqual([expect.stringMatching(text)])
})

it.each([
  [/give createStore a list of `slices`/, () => createStore({ reducer: { counter: counter.reducer } })],
  [
    /a string instead of a matcher/,
    () => createStore({ slices: [slice({ extraReducers: (b) => b.addMatcher('x', run) })] }),
  ],
  [/resetStore got a string in `keep`/, () => resetStore({ keep: 'cards' })],
  [/resetStore got undefined in `keep`/, () => resetStore({ keep: [undefined] })],
])('refuses a form that never worked: %s', (text, act) => {
  expect(act).toThrow(text)
})
