// A layer wraps a slice's reducer, and keeps its own data in one more field of the slice's state. The other
// fields stay where they are, so the slice's selectors need not know of it.
import { isPlain } from '../actions/is-plain.ts'
import { freezeInDevelopment, freezingIf } from '../drafts/freeze.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import type { ReducerMetadata, SliceReducer } from '../slices/types.ts'

export type Fields = Record<string, unknown>

export const UNDO_FIELD = '@undo'
export const OPTIMISTIC_FIELD = '@optimistic'

/** The state without the data under `field`, and that data. */
export function split<Data>(state: Fields, field: string): [Fields, Data | undefined] {
  if (!(field in state)) return [state, undefined]
  const { [field]: data, ...rest } = state
  return [rest, data as Data]
}

export function join(state: Fields, field: string, data: object | undefined): Fields {
  return freezeInDevelopment(data ? { ...state, [field]: data } : state)
}

export function checkedState(state: unknown, layer: string, slice: string): Fields {
  if (isPlain(state)) return state
  throw usageError('not-an-object-state', layer, slice, describe(state))
}

/** The types that `inner` handles and some more, or undefined if it must see all. */
export function typesWith(inner: SliceReducer, more: string[]): Set<string> | undefined {
  const types = inner.handledTypes?.()
  return types && new Set([...types, ...more])
}

/** A layer's reducer with its metadata. Its state is frozen only if that of `inner` is. */
export function layerReducer(
  { freeze }: SliceReducer,
  reducer: (state: never, action: never) => Fields,
  { restore, ...metadata }: ReducerMetadata,
): SliceReducer {
  const restoring = restore && { restore: freezingIf(freeze, restore) }
  return Object.assign(freezingIf(freeze, reducer), metadata, restoring, { freeze }) as SliceReducer
}
