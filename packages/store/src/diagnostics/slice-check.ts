// `optimistic`, `undoable`, `normalized` and `shared` each return a new slice of the same name. This finds a store that
// has one of them while a plugin or a query was given another. In production each function is empty.
import { warn } from '../errors/warn.ts'
import { sliceKey } from '../slices/slice-key.ts'
import type { SliceLike } from '../slices/types.ts'

declare const process: { env: { NODE_ENV?: string } }

interface Use {
  slice: SliceLike
  user: string
  /** Whether the store's slice will do, though its reducer is another one. */
  accepts: ((inStore: object) => boolean) | undefined
}

interface Known {
  inStore?: SliceLike
  uses: Map<string, Use>
}

/** By a store's `liveState`, and then by the slice's name. */
const stores: WeakMap<object, Map<string, Known>> = /* @__PURE__ */ new WeakMap()

function knownOf(liveState: object, name: string): Known {
  const byName = stores.get(liveState) ?? new Map<string, Known>()
  const known = byName.get(name) ?? { uses: new Map() }
  stores.set(liveState, byName.set(name, known))
  return known
}

function check(inStore: SliceLike | undefined, { slice, user, accepts }: Use): void {
  const { selectSlice } = Object(inStore)
  // Wrappers keep `selectSlice`. A slice that a hot reload or a factory has made again has another.
  const isRelated = selectSlice && selectSlice === Object(slice).selectSlice
  if (inStore && isRelated && inStore.reducer !== slice.reducer && !accepts?.(inStore))
    warn('other-wrapper', user, sliceKey(slice))
}

/** Notes the slices that a store has got. */
export function noteSlices(liveState: object, slices: readonly SliceLike[] = []): void {
  for (const slice of slices) {
    const known = knownOf(liveState, sliceKey(slice))
    known.inStore = slice
    for (const use of known.uses.values()) check(slice, use)
  }
}

/** Notes that `user`, such as `persist`, was given `slice`, which the store may get before or after this call. */
export function noteSliceUse(
  liveState: object,
  slice: SliceLike,
  user: string,
  accepts?: Use['accepts'],
): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const { inStore, uses } = knownOf(liveState, sliceKey(slice))
      const use = { slice, user, accepts }
      uses.set(user, use)
      check(inStore, use)
    }
  } catch {}
}

/** Whether `noteSliceUse` has been told so. Always false in production. */
export const isSliceUsedBy = (liveState: object, name: string, user: string): boolean =>
  !!stores.get(liveState)?.get(name)?.uses.has(user)
