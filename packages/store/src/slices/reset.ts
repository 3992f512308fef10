import type { UnknownAction } from 'redux'
import { type Creator, creatorFor } from '../actions/creator.ts'
import { RESET } from '../actions/store-actions.ts'
import { checkOptions } from '../errors/check-options.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { sliceKey } from './slice-key.ts'
import type { SliceLike, SliceReducer } from './types.ts'

/**
 * An action for log-out. Every slice but those in `keep` returns to its initial state, and all open requests
 * are cancelled.
 * @example store.dispatch(resetStore({ keep: [settings] }))
 */
export const resetStore: Creator<
  [options?: { keep?: readonly (SliceLike | string)[] }],
  { type: '@@millrace/reset'; payload: { keep: string[] } }
> = /* @__PURE__ */ creatorFor(RESET, (options) => {
  checkOptions('resetStore', options)
  const given = options?.keep ?? []
  if (!Array.isArray(given)) throw usageError('bad-keep', describe(given))
  const keep = given.map((slice) => {
    const key = typeof slice === 'string' ? slice : sliceKey(slice)
    if (!key) throw usageError('bad-keep', describe(slice))
    return key
  })
  return { payload: { keep } }
})

/** Whether the payload of a `resetStore` action resets this slice. */
export const resets = (payload: unknown, key: string): boolean => !Object(payload).keep?.includes(key)

/**
 * Runs a slice's reducer as the store does. The `cancelled` actions that a reset causes carry its payload as
 * `meta.reset`. They skip the slices that were reset, which know nothing of those requests any more.
 */
export function reduceSlice(
  reducer: SliceReducer,
  key: string,
  state: unknown,
  action: UnknownAction,
): unknown {
  if (action.type === RESET && resets(action.payload, key)) return reducer(undefined, action)
  const reset = (action.meta as { reset?: { keep?: unknown } } | undefined)?.reset
  return reset?.keep && state !== undefined && resets(reset, key) ? state : reducer(state, action)
}
