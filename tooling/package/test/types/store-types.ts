import {
  createAction,
  createEffect,
  createSlice,
  createStore,
  createTask,
  type EffectContext,
  type Middleware,
  type Outcome,
  type PayloadAction,
  type StateOf,
  type TaskContext,
} from 'millrace'
import { from, map, type Observable, of } from 'millrace/observable'
import type { Store as ReduxStore } from 'redux'
import * as rx from 'rxjs'
import { exactly } from './exactly.js'

const login = createTask('login', {
  secret: ['password'],
  key: (form) => form.name,
  run: async (form: { name: string; password: string }) => form.name,
})
const ping = createTask('ping', { run: () => of(1) })
const foreign = createTask('foreign', { run: () => rx.of(true) })
const list = createTask('list', { run: () => [1] })
const optional = createAction<number | undefined>('optional')

const counter = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: {
    added(state, action: PayloadAction<number>) {
      state.count += action.payload
    },
    reset: () => ({ count: 0 }),
    summed: {
      prepare: (a: number, b: number) => ({ payload: a + b }),
      reducer: (_, action: PayloadAction<number>) => ({ count: action.payload }),
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(login.fulfilled, (_, action) => exactly<string>()(action.payload))
      .addMatcher(login.rejected.match, (_, action) => exactly<string>()(action.meta.arg.name)),
})

exactly<PayloadAction<number, 'counter/added'>>()(counter.actions.added(1))
exactly<number>()(counter.actions.summed(1, 2).payload)
counter.actions.reset()
optional()
// @ts-expect-error: the payload is missing
counter.actions.added()
// @ts-expect-error: it takes none
counter.actions.reset(1)
// @ts-expect-error: no such field
createTask('typo', { secret: ['pasword'], run: (form: { password: string }) => form })
// @ts-expect-error: the wrong state
createSlice({ name: 'wrong', initialState: 0, reducers: { set: () => 'text' } })
// @ts-expect-error: not an action
createEffect('wrong', () => of(1))
createEffect('quiet', () => of(1), { dispatch: false })

const narrow = createEffect('narrow', ({ on, getState }) =>
  on(login, counter.actions.added).pipe(
    map((action) => {
      exactly<unknown>()(getState())
      if (action.type === 'counter/added') exactly<number>()(action.payload)
      return ping()
    }),
  ),
)
const needsState = createEffect('state', ({ state$ }: EffectContext<StateOf<[typeof counter]>>) =>
  state$.pipe(map((state) => counter.actions.added(state.counter.count))),
)
const needsApi = createTask('api', {
  run: (_: undefined, { dependencies }: TaskContext<unknown, { api: string }>) => dependencies.api,
})

const store = createStore({
  slices: [counter],
  effects: [login, ping, narrow, needsState, needsApi],
  dependencies: { api: 'x', more: 1 },
  preloadedState: { counter: { count: 1 }, later: 2 },
})
// @ts-expect-error: the slice is missing
createStore({ slices: [], effects: [needsState] })
// @ts-expect-error: the dependency is missing
createStore({ slices: [], effects: [needsApi] })
// @ts-expect-error: the wrong preloaded state
createStore({ slices: [counter], preloadedState: { counter: { count: '1' } } })
// @ts-expect-error: the wrong payload
store.run(login, { name: 'demo' })

exactly<{ counter: { count: number } }>()(store.getState())
exactly<Observable<number>>()(store.select((state) => state.counter.count))
exactly<Observable<{ counter: { count: number } }>>()(from(store))
exactly<Outcome<string>>()(await store.run(login, { name: '', password: '' }))
exactly<Outcome<number>>()(await store.run(ping))
exactly<Outcome<boolean>>()(await store.run(foreign))
exactly<Outcome<number[]>>()(await store.run(list))
exactly<Outcome<string>>()(await store.run(needsApi))
store satisfies ReduxStore<{ counter: { count: number } }>

const late = createSlice({ name: 'late', initialState: 'text', reducers: {} })
exactly<string>()(store.add({ slices: [late] }).getState().late)

declare const thunk: Middleware<<Result>(thunk: () => Result) => Result>
const plain = createStore({ reducer: (n: number = 0) => n, middleware: [thunk] })
exactly<number>()(plain.getState())
exactly<boolean>()(plain.dispatch(() => Math.random() > 0.5))

// Options before a `run` whose context is left to inference.
createTask('ordered', {
  secret: ['password'],
  key: (form: { id: string }) => form.id,
  retry: { count: 1, when: (error) => error.status === 503 },
  run: (form: { id: string; password: string }, { signal }) => signal.aborted || form.password,
})

// A task may read the slice that handles its result.
const feed = createSlice({
  name: 'feed',
  initialState: { page: 0 },
  reducers: {},
  extraReducers: (builder) => builder.addCase(more.fulfilled, (_, { payload }) => ({ page: payload })),
})
const more = createTask('more', {
  run: (_: undefined, { getState }: TaskContext<StateOf<[typeof feed]>>) => getState().feed.page + 1,
})
exactly<Outcome<number>>()(await store.run(more))

const greets = createTask('greets', {
  run: (_: undefined, { dependencies }: TaskContext<unknown, { greet(name: string): string }>) =>
    dependencies.greet('you'),
})
createStore({
  slices: [],
  effects: [greets],
  dependencies: {
    greet(name: string) {
      return name
    },
  },
})
// @ts-expect-error: the wrong dependency
createStore({ slices: [], effects: [greets], dependencies: { greet: () => 1 } })
createTask('unannotated', { run: (_, { signal }) => signal.aborted })()

// Middleware may be written inline, and what it adds to `dispatch` outlasts `add`.
createStore({ slices: [counter], middleware: [() => (next) => (action) => next(action)] })
declare const promising: () => Middleware<(promise: Promise<number>) => string>
exactly<string>()(
  createStore({ slices: [counter], middleware: [promising()] })
    .add({})
    .dispatch(Promise.resolve(1)),
)

// It can be named in an app's declarations.
export const moreArrived = more.fulfilled
