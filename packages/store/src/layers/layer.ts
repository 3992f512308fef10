// A layer wraps a slice's reducer, and keeps its notes in one more field of the slice's state. The other
// fields stay where they are, so the slice's selectors need not know of it.
import { describe, misuse } from '../errors/misuse.ts'
import { freezeInDevelopment } from '../slices/drafts.ts'
import type { RoutedReducer } from '../slices/types.ts'

export type Fields = Record<string, unknown>

export const UNDO_FIELD = '@undo'

export function isPlain(value: unknown): value is Fields {
  if (!value || typeof value !== 'object') return false
  const prototype = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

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

/** The types that `inner` handles and some more, or undefined if either must see all. */
export function typesWith(inner: RoutedReducer, more: Iterable<string> | undefined): Set<string> | undefined {
  const types = inner.handledTypes?.()
  return types && more && new Set([...types, ...more])
}
