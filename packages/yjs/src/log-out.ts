import type { UnknownAction } from '@millrace/store'
import { isEqual } from './json.ts'
import type { Section } from './sections.ts'
import type { Fields, SliceToSync } from './types.ts'

/** Every state that a shared slice has started from. */
export const initialStates: WeakSet<object> = /* @__PURE__ */ new WeakSet()

const totalOf = (state: Fields): number => (state.collection as { total: number })?.total

/**
 * Truthy if an action has started the slice afresh, which is no edit of the room.
 *
 * A new initial state looks just like the result of `removeAll`, or of setting the last field back. But an edit needs
 * the old data and a log-out does not, so in such a case the reducer runs again on a state that hides the data.
 */
export function isLogOut(
  reducer: SliceToSync['reducer'],
  fields: Section,
  initial: Fields,
  before: Fields,
  after: Fields,
  action: UnknownAction,
): unknown {
  const keys = fields.changedKeys(before, after)
  const isInitial = (state: unknown): unknown =>
    keys.length && keys.every((key) => isEqual(initial[key], (state as Fields)[key]))
  if (initialStates.has(after)) return true
  if (totalOf(after) > totalOf(initial) || (before.collection === after.collection && !isInitial(after)))
    return
  try {
    // The slice's reducer has done nothing, so a root reducer has replaced the state.
    if (reducer(before, action) === before) return true
    // Each operation of a collection throws on a state that holds none.
    if (reducer.sharing.collection)
      return (reducer({ ...before, collection: undefined }, action) as Fields).collection
    const hidden = { ...before }
    for (const key of fields.changedKeys(undefined, before)) {
      Object.defineProperty(hidden, key, {
        get() {
          throw key
        },
      })
    }
    // Values that come from the payload are an edit too.
    return isInitial(reducer(hidden, { ...action, payload: {} }))
  } catch {}
}
