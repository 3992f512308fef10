// A field of `initialState` that the stored state lacks is either new, and must be added, or was deleted by the
// user, and must stay deleted.
import { isLayout, isPlain } from '@millrace/store'

type Fields = Record<string, unknown>

/** A collection holds only user data, so no defaults are merged into it. */
const hasDefaults = (value: unknown): value is Fields => isPlain(value) && !isLayout(value)

/** The paths that `initial` has and `state` lacks. */
export function deletedDefaults(initial: unknown, state: unknown): string[][] {
  if (initial === state || !hasDefaults(initial) || !isPlain(state)) return []
  return Object.keys(initial).flatMap((key) =>
    Object.hasOwn(state, key)
      ? deletedDefaults(initial[key], state[key]).map((path) => [key, ...path])
      : [[key]],
  )
}

export function withDefaults(initial: unknown, stored: unknown, deleted: string[][]): unknown {
  if (!hasDefaults(initial) || !isPlain(stored)) return stored
  let result = stored
  for (const key of Object.keys(initial)) {
    const below = deleted.filter(([first]) => first === key).map((path) => path.slice(1))
    const isStored = Object.hasOwn(stored, key)
    if (!isStored && below.some((path) => !path.length)) continue
    const value = isStored ? withDefaults(initial[key], stored[key], below) : initial[key]
    if (!isStored || value !== stored[key]) result = { ...result, [key]: value }
  }
  return result
}
