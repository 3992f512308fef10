import {
  freezeInDevelopment,
  freezingIf,
  sliceStateIn as ownValue,
  type Slice,
  type SliceReducer,
  type UndoControls,
  type UnknownAction,
} from '@millrace/store'
import { checkSharing } from './check-usage.ts'
import { syncError } from './errors.ts'
import { initialStates } from './log-out.ts'
import { applyPatch, received, type SlicePatch } from './received.ts'
import type { Fields, Shareable, SharedOptions, SharedSlice, Sharing } from './types.ts'
import { undoControls } from './undo.ts'

type OptionsOf<S extends Shareable> = SharedOptions<ReturnType<S['getInitialState']>>

/**
 * Marks a slice as shared with the other users of a room. Its reducers stay as they are, and `syncWithYjs` does
 * the syncing. With `undo`, it also gets the actions and selectors of `undoable`.
 * @example const sharedCards = shared(cards, { collection: table, undo: true })
 */
export function shared<S extends Shareable>(
  slice: S,
  options: OptionsOf<S> & { undo: true | object },
): S & SharedSlice & UndoControls<S['name']>
export function shared<S extends Shareable>(
  slice: S,
  ...options: object extends OptionsOf<S> ? [options?: OptionsOf<S>] : [options: OptionsOf<S>]
): S & SharedSlice
export function shared(given: Shareable, options: object = {}): unknown {
  const slice = given as Slice
  const sharing: Sharing = options
  checkSharing(slice, sharing)
  const { name } = slice
  const inner = slice.reducer as SliceReducer

  function reducer(state: Fields | undefined, action: UnknownAction): unknown {
    if (!state) {
      const initial = inner(state, action) as Fields
      initialStates.add(Object(initial))
      return initial
    }
    if (!received.match(action)) return inner(state, action)
    const patch = ownValue(action.payload, name) as SlicePatch | undefined
    if (!patch) return state
    const next = freezeInDevelopment(applyPatch(state, patch, sharing))
    // The slice may answer in its local fields only. A change to shared data would go back and forth for ever.
    const answer = inner(next, action) as Fields
    if (answer === next) return next
    const local = sharing.local?.map((key) => [key, answer[key]]) ?? []
    return freezeInDevelopment({ ...next, ...Object.fromEntries(local) })
  }

  return {
    ...slice,
    getInitialState: () => reducer(undefined, { type: '' }),
    ...(sharing.undo && undoControls(slice)),
    reducer: Object.assign(freezingIf(inner.freeze, reducer), inner, {
      handledTypes() {
        const types = inner.handledTypes?.()
        return types && new Set(types).add(received.type)
      },
      refuse(feature: string): never {
        throw syncError('cannot-combine', [name, feature])
      },
      sharing,
    }),
  }
}
