import type { Draft } from 'immer'
import type { Reducer, UnknownAction } from 'redux'
import type { ActionKind, ActionOf, PayloadAction } from '../actions/action.ts'
import type { ActionCreator } from '../actions/create-action.ts'
import type { PreparedCreator } from '../actions/creator.ts'

/**
 * Edits a draft of the state, or returns the next state.
 * @example
 * const add: CaseReducer<{ count: number }, PayloadAction<number>> = (state, action) => {
 *   state.count += action.payload
 * }
 */
export type CaseReducer<State, A = UnknownAction> = (
  state: Draft<State>,
  action: A,
) => NoInfer<State> | Draft<NoInfer<State>> | void

/** The `reducers` of a slice. With `prepare`, the creator's arguments become the action's fields. */
export type CaseReducers<State> = Record<
  string,
  | CaseReducer<State, never>
  | { reducer: CaseReducer<State, never>; prepare: (...args: never[]) => { payload: unknown } }
>

/** Adds cases for actions that belong to others. A case runs first, then every matcher that fits. */
export interface CaseBuilder<State> {
  addCase<const Kinds extends readonly (ActionKind | string)[]>(
    kinds: Kinds,
    reducer: CaseReducer<State, ActionOf<Kinds[number]>>,
  ): this
  addCase<Kind extends ActionKind | string>(kind: Kind, reducer: CaseReducer<State, ActionOf<Kind>>): this
  addMatcher<A>(
    matches: (action: UnknownAction) => action is A & UnknownAction,
    reducer: CaseReducer<State, A>,
  ): this
  addMatcher(matches: (action: UnknownAction) => boolean, reducer: CaseReducer<State>): this
  /** For each action that no case or matcher of this slice handles. */
  addDefaultCase(reducer: CaseReducer<State>): this
}

/** The `selectors` of a slice. Each takes the slice's own state. */
export type SliceSelectors<State> = Record<string, (state: State, ...args: never[]) => unknown>

/** The options of `createSlice`. */
export interface SliceOptions<State, Cases, Name extends string, Selectors> {
  name: Name
  initialState: State | (() => State)
  reducers: Cases
  /** Called at first use, so that two slices can import each other's actions. */
  extraReducers?: (builder: CaseBuilder<NoInfer<State>>) => void
  /** Functions of this slice's state. The slice's `selectors` are the same functions, of the store's state. */
  selectors?: Selectors & SliceSelectors<NoInfer<State>>
  /** `false` leaves the state unfrozen in development, for a library that writes to the data it is given. */
  freeze?: boolean
}

type CreatorFor<Case, Type extends string> = Case extends { prepare: (...args: infer Args) => infer Fields }
  ? PreparedCreator<Args, Fields, Type>
  : Case extends (state: never, action: infer A) => unknown
    ? ActionCreator<
        A extends PayloadAction<infer Payload> | { payload: infer Payload } ? Payload : void,
        Type
      >
    : never

/**
 * All that a store needs of a slice. Redux Toolkit's slices and RTK Query's APIs have it too.
 * @example const kept: SliceLike[] = [auth, settings]
 */
export type SliceLike = { readonly reducer: (state: never, action: never) => unknown } & (
  | { readonly name: string; readonly reducerPath?: undefined }
  /** Redux Toolkit's name for the key in the state. */
  | { readonly name?: string; readonly reducerPath: string }
)

/** Optional properties of a slice's reducer, which the store and `millrace/persist` read. */
export interface ReducerMetadata {
  /** The action types that can change the state. Undefined means that the reducer must get every action. */
  handledTypes?(): Iterable<string> | undefined
  /** The state without what must not be stored, such as an undo history or optimistic changes. */
  persistedPart?(state: unknown): unknown
  /** `state` with its persisted part replaced by `stored`. */
  restore?(state: unknown, stored: unknown): unknown
  /** A preloaded state without what only the store that made it could finish, such as optimistic changes. */
  hydrate?(state: unknown): unknown
  /** Throws, since the slice cannot be given to `feature`, such as `optimistic` or `persist`. */
  refuse?(feature: string): never
  /** The slice's option of that name. */
  freeze?: boolean | undefined
}

export type SliceReducer = Reducer<unknown> & ReducerMetadata

/**
 * What `createSlice` returns.
 * @example const nameOf = (slice: Pick<Slice, 'name'>) => slice.name
 */
export interface Slice<
  State = unknown,
  Cases = unknown,
  Name extends string = string,
  Selectors = Record<never, never>,
> {
  readonly name: Name
  readonly actions: { [Key in keyof Cases & string]: CreatorFor<Cases[Key], `${Name}/${Key}`> }
  readonly reducer: Reducer<State>
  /** This slice's part of the store's state, or its initial state while the store does not have it. */
  readonly selectSlice: (state: unknown) => State
  /** The `selectors` option, as selectors of the store's state. */
  readonly selectors: {
    [Key in keyof Selectors]: Selectors[Key] extends (state: never, ...args: infer Args) => infer Value
      ? (state: unknown, ...args: Args) => Value
      : never
  }
  getInitialState(): State
}

type KeyOf<S extends SliceLike> = S extends { reducerPath: infer Path extends string }
  ? Path
  : S['name'] & string

/**
 * The state that some slices make up. It types an effect without a reference to the store.
 * @example type State = StateOf<[typeof auth, typeof cards]>
 */
export type StateOf<Slices extends readonly SliceLike[]> = {
  [S in Slices[number] as KeyOf<S>]: ReturnType<S['reducer']>
}
