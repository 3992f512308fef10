import type { Observable } from '@millrace/observable'
import type { Action, Middleware, Store as ReduxStore, StoreEnhancer, UnknownAction } from 'redux'
import type { PayloadArguments } from '../actions/create-action.ts'
import type { RunOptions } from '../effects/effect-host.ts'
import type { Effect } from '../effects/types.ts'
import type { ErrorHandler } from '../errors/report.ts'
import type { Plugin } from '../plugins/plugin.ts'
import type { SliceLike, StateOf } from '../slices/types.ts'
import type { Outcome, Task } from '../tasks/types.ts'

/**
 * What `createStore` returns: a Redux store, and more. Its functions need no `this`.
 * @example const userOf = (store: Store<State>) => store.getState().auth.user
 */
export interface Store<State = unknown, Dependencies = unknown> extends ReduxStore<State> {
  /** When it returns, the reducer has run. From the outermost call, so have subscribers and effects. */
  dispatch: <A extends Action>(action: A) => A
  /**
   * Calls `listener` after each action. With a `selector`, it does so only when the selector's value has
   * changed or the selector throws, which is left for the listener to find out.
   */
  subscribe(listener: () => void, selector?: (state: State) => unknown): () => void
  /** The current state at once, then each change. During time travel, that is the displayed state. */
  readonly state$: Observable<State>
  /** Every action that the reducer has taken, in its order, with secrets masked. */
  readonly action$: Observable<UnknownAction>
  /**
   * A part of the state: its current value at once, then each change.
   * @example store.select(auth.selectSlice).subscribe(({ user }) => greet(user))
   */
  select<Value>(
    selector: (state: State) => Value,
    equals?: (previous: Value, next: Value) => boolean,
  ): Observable<Value>
  /**
   * Dispatches a task's request, and resolves with how it ended. Aborting the signal cancels this one request.
   * @example const outcome = await store.run(search, query, { signal })
   */
  run<Payload, Value, Rejected = unknown>(
    task: Task<Payload, Value, string, never, never, Rejected>,
    payload: NoInfer<Payload>,
    options: RunOptions,
  ): Promise<Outcome<Value, Rejected>>
  /**
   * Dispatches a task's request, and resolves with how it ended. It never rejects.
   * @example const outcome = await store.run(login, form)
   */
  run<Payload, Value, Rejected = unknown>(
    task: Task<Payload, Value, string, never, never, Rejected>,
    ...payload: PayloadArguments<NoInfer<Payload>>
  ): Promise<Outcome<Value, Rejected>>
  /**
   * Resolves once no task is waiting or running, `background` ones aside.
   * @example await store.settled({ timeout: 5000 })
   */
  settled(options?: { timeout?: number }): Promise<void>
  /**
   * Adds a feature that was loaded late. An effect replaces the one of its name; a slice does so only
   * with `replace`, and keeps the state. Returns this store, typed with the new slices.
   * @example store.add({ slices: [search], effects: [find] })
   */
  add<const Slices extends readonly SliceLike[] = []>(feature: {
    slices?: Slices
    effects?: readonly Effect<never, Dependencies>[]
    replace?: boolean
  }): Store<State & StateOf<Slices>, Dependencies> & Pick<this, 'dispatch'>
  /** Stops all effects, cancels all requests, and completes the store's streams. */
  dispose(): void
}

export type AnyMiddleware = Middleware<unknown, never, never>

export type RootState<Slices extends readonly SliceLike[], Reduced> = [Slices] extends [never]
  ? Reduced
  : StateOf<Slices>

interface Work<State, Dependencies> {
  /** Effects and tasks. The compiler checks that the store has the state and dependencies that they need. */
  effects?: readonly Effect<NoInfer<State>, NoInfer<Dependencies>>[]
}

/**
 * The options of `createStore`. `Dependencies` is `never` by default because the compiler checks `effects`
 * once before it has read an object with methods; a store with no dependencies has a case of its own.
 * @example const options: StoreOptions<[typeof auth]> = { slices: [auth], effects: [login] }
 */
export type StoreOptions<
  Slices extends readonly SliceLike[] = never,
  Dependencies = never,
  Reduced = never,
  Preloaded = Reduced,
  Middlewares = readonly AnyMiddleware[],
> = StateOptions<Slices, Reduced, Preloaded, Middlewares> &
  (
    | (Work<RootState<Slices, Reduced>, Dependencies> & {
        /** Handed to every effect and task: an API client, or a fake one in a test. */
        dependencies: Dependencies | ([Dependencies] extends [never] ? object : never)
      })
    | (Work<RootState<Slices, Reduced>, undefined> & { dependencies?: undefined })
  )

interface StateOptions<Slices extends readonly SliceLike[], Reduced, Preloaded, Middlewares> {
  /** The state is keyed by their names. */
  slices?: Slices
  /** Instead of `slices`. */
  reducer?: (state: Preloaded | undefined, action: never) => Reduced
  /** With `slices`, a part whose slice is added later is kept for it. */
  preloadedState?: NoInfer<
    [Slices] extends [never] ? Preloaded : Partial<StateOf<Slices>> & Record<string, unknown>
  >
  middleware?: Middlewares
  enhancers?: readonly StoreEnhancer[]
  plugins?: readonly Plugin<NoInfer<RootState<Slices, Reduced>>>[]
  /** Logs to the console by default. */
  onError?: ErrorHandler
}

/** What middleware such as redux-thunk adds to `dispatch`. */
export type DispatchExtension<Middlewares> = Middlewares extends readonly [infer First, ...infer Rest]
  ? (First extends Middleware<infer Extension, never, never> ? Extension : unknown) & DispatchExtension<Rest>
  : unknown

/**
 * Tells the bindings the type of the app's store, once.
 * @example
 * declare module 'millrace' {
 *   interface Register { store: typeof store }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps fill it in
export interface Register {}

/**
 * The store named in `Register`, or else a store of unknown state.
 * @example type State = ReturnType<RegisteredStore['getState']>
 */
export type RegisteredStore = Register extends { store: infer Registered } ? Registered : Store
