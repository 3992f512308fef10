import type { Draft } from 'immer'
import type { Action, Reducer, UnknownAction } from 'redux'
import type { ActionKind, ActionOf, PayloadAction } from '../actions/action.ts'
import type { ActionCreator, Creator } from '../actions/create-action.ts'

/** Edits a draft of the state, or returns the next state. */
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
  addCase<Kind extends ActionKind | string>(kind: Kind, reducer: CaseReducer<State, ActionOf<Kind>>): this
  addMatcher<A>(
    matches: (action: UnknownAction) => action is A & UnknownAction,
    reducer: CaseReducer<State, A>,
  ): this
  addMatcher(matches: (action: UnknownAction) => boolean, reducer: CaseReducer<State>): this
}

/** The options of `createSlice`. */
export interface SliceOptions<State, Cases, Name extends string> {
  name: Name
  initialState: State | (() => State)
  reducers: Cases
  /** Called at first use, so that two slices can import each other's actions. */
  extraReducers?: (builder: CaseBuilder<NoInfer<State>>) => void
}

type CreatorFor<Case, Type extends string> = Case extends { prepare: (...args: infer Args) => infer Fields }
  ? Creator<Args, { [Key in keyof (Fields & Action<Type>)]: (Fields & Action<Type>)[Key] }>
  : Case extends (state: never, action: infer A) => unknown
    ? ActionCreator<
        A extends PayloadAction<infer Payload> | { payload: infer Payload } ? Payload : void,
        Type
      >
    : never

/** All that a store needs of a slice. Redux Toolkit's slices and RTK Query's APIs have it too. */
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
}

export type SliceReducer = Reducer<unknown> & ReducerMetadata

/** What `createSlice` returns. */
export interface Slice<State = unknown, Cases = unknown, Name extends string = string> {
  readonly name: Name
  readonly actions: { [Key in keyof Cases & string]: CreatorFor<Cases[Key], `${Name}/${Key}`> }
  readonly reducer: Reducer<State>
  /** This slice's part of the store's state, or its initial state while the store does not have it. */
  readonly selectSlice: (state: unknown) => State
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
