import {
  isPlain,
  reduceSlice,
  type SliceLike,
  type SliceReducer,
  sliceKey,
  type UnknownAction,
} from '@millrace/store'

type Fields = Record<string, unknown>

/** What persistence needs of a slice's reducer. A _state_ is what the store holds, and a _value_ is what is stored. */
export interface SliceRules {
  initialState(): unknown
  handles(action: UnknownAction): boolean
  /** Whether the action needs the undo history, which no stored value has. */
  usesHistory(action: UnknownAction): boolean
  reduce(state: unknown, action: UnknownAction): unknown
  /** The state without its omitted fields, its optimistic changes and its undo history. */
  valueOf(state: unknown): unknown
  omittedFrom(state: unknown): Fields
  /** The state of this value and these omitted fields. */
  stateOf(value: unknown, omitted: Fields): unknown
}

export function sliceRules(slice: SliceLike, omit: readonly string[] = []): SliceRules {
  const name = sliceKey(slice)
  const reducer = slice.reducer as SliceReducer
  const persistedPart = (state: unknown): unknown => reducer.persistedPart?.(state) ?? state
  const hasFields = (state: unknown): state is Fields => omit.length > 0 && isPlain(state)
  const fieldsOf = (state: Fields, isOmitted: boolean): Fields =>
    Object.fromEntries(Object.entries(state).filter(([key]) => omit.includes(key) === isOmitted))
  // Asked for at first use, since two slices may import each other's actions.
  let handledTypes: Set<string> | undefined

  return {
    initialState: () => reducer(undefined, { type: '@@redux/INIT' }),
    handles({ type }) {
      const types = handledTypes ?? reducer.handledTypes?.()
      if (types) handledTypes ??= new Set(types)
      return handledTypes?.has(type) ?? true
    },
    usesHistory: ({ type }) =>
      !!reducer.persistedPart && (type === `${name}/undo` || type === `${name}/redo`),
    reduce(state, action) {
      try {
        return reduceSlice(reducer, name, state, action)
      } catch {
        // As in the store, an action that makes the reducer throw changes nothing.
        return state
      }
    },
    valueOf(state) {
      const part = persistedPart(state)
      return hasFields(part) && omit.some((key) => key in part) ? fieldsOf(part, false) : part
    },
    omittedFrom(state) {
      const part = omit.length ? persistedPart(state) : undefined
      return hasFields(part) ? fieldsOf(part, true) : {}
    },
    stateOf: (value, omitted) => (hasFields(value) ? { ...value, ...omitted } : value),
  }
}
