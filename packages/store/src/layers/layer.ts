// A layer wraps a slice's reducer, and keeps its notes in one more field of the slice's state. The other
// fields stay where they are, so the slice's selectors need not know of it.
import { isPlain } from '../actions/is-plain.ts'
import { describe, misuse } from '../errors/misuse.ts'
import { freezeInDevelopment } from '../slices/drafts.ts'
import type { RoutedReducer } from '../slices/types.ts'

export type Fields = Record<string, unknown>

export const UNDO_FIELD = '@undo'

/** The state without the notes under `field`, and those notes. */
export function split<Notes>(state: Fields, field: string): [Fields, Notes | undefined] {
  if (!(field in state)) return [state, undefined]
  const { [field]: notes, ...rest } = state
  return [rest, notes as Notes]
}

export function join(state: Fields, field: string, notes: object | undefined): Fields {
  return freezeInDevelopment(notes ? { ...state, [field]: notes } : state)
}

export function checkedState(state: unknown, layer: string, slice: string): Fields {
  if (isPlain(state)) return state
  throw misuse('not-an-object-state', layer, slice, describe(state))
}

/** The types that `inner` handles and some more, or undefined if it must see all. */
export function typesWith(inner: RoutedReducer, more: string[]): Set<string> | undefined {
  const types = inner.handledTypes?.()
  return types && new Set([...types, ...more])
}
