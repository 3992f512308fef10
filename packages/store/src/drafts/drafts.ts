import './process-for-immer.ts'
import { current, enableMapSet, Immer, isDraft, isDraftable } from 'immer'
import { freezeInDevelopment } from './freeze.ts'

// The rest of the store gets immer from here, so that it never loads before the import above.
export { current, isDraft, isDraftable }

// Our own instance, so that an app's settings for immer and ours do not affect each other.
let immer: Immer | undefined
let openEdits = 0

/** Whether a case reducer is running. The plain objects that it has made can still be mutated. */
export const isEditing = (): boolean => openEdits > 0

/** Runs `recipe` on a draft of `state`, or on `state` itself if that is a draft or cannot be one. */
export function edit<State>(state: State, recipe: (draft: State) => unknown): State {
  if (isDraft(state) || !isDraftable(state)) {
    const result = recipe(state)
    return result === undefined ? state : (result as State)
  }
  if (!immer) {
    enableMapSet()
    // immer would also freeze a reactive form, and the state of a slice that has `freeze: false`.
    immer = new Immer({ autoFreeze: false })
  }
  let next: State
  openEdits++
  try {
    next = immer.produce(state, recipe as (draft: unknown) => undefined)
  } finally {
    openEdits--
  }
  // The result of an inner edit may still hold drafts of the outer one.
  if (!openEdits) freezeInDevelopment(next)
  return next
}

/** Replaces each draft in `value` with its present content, as immer itself does when a reducer ends. */
export function withoutDrafts<Value>(value: Value, seen?: Set<unknown>): Value {
  if (isDraft(value)) return current(value as object) as Value
  if (!isDraftable(value) || Object.isFrozen(value) || seen?.has(value)) return value
  const inner = <Item>(item: Item): Item => {
    if (!item || typeof item !== 'object') return item
    seen ??= new Set()
    return withoutDrafts(item, seen.add(value))
  }
  if (value instanceof Map) for (const [key, item] of value) value.set(key, inner(item))
  else if (value instanceof Set) {
    const items = [...value].map(inner)
    // Refilling a Set restarts any loop over it, and this one may be part of the previous state.
    if (items.every((item) => value.has(item))) return value
    value.clear()
    for (const item of items) value.add(item)
  } else {
    for (const key of Object.keys(value as object) as (keyof Value)[]) {
      const item = value[key]
      const plain = inner(item)
      if (!Object.is(plain, item)) value[key] = plain
    }
  }
  return value
}
