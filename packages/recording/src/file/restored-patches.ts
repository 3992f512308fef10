// A `restored` action holds whole slices, also when another tab has changed one record. So a file holds a large slice as
// a patch of its previous restored value, or of the first state. See docs/internals/patches.md.
import { applyPatches, diff, isPlain, type Patch, RESTORED, type UnknownAction } from '@millrace/store'
import { damaged, RecordingError } from '../recording-error.ts'
import { isObject, itemsOf } from '../values/kinds.ts'
import type { Counter } from '../values/limit.ts'

const FIELD = '@patches'
/** A slice of fewer values stays readable in the file. */
const LARGE = 500

function isLarge(root: unknown): boolean {
  const values = [root]
  // The loop appends to the list.
  for (const value of values) {
    if (!isObject(value)) continue
    const parts = value instanceof Map || value instanceof Set ? itemsOf(value) : Object.values(value)
    if (values.length + parts.length > LARGE) return true
    values.push(...parts)
  }
  return false
}

const slicesOf = (state: unknown): Map<string, unknown> =>
  new Map(isPlain(state) ? Object.entries(state) : [])

function patchesOf(before: unknown, after: unknown): Patch[] | undefined {
  try {
    if (!isLarge(before)) return undefined
    const patch = diff(before, after, 'exact')
    return patch ? [patch] : []
  } catch {
    // A value that throws when read. Written whole, it is listed as a loss.
  }
}

/** An action with nothing to shorten stays itself. */
export function withPatches(initialState: unknown, actions: UnknownAction[]): UnknownAction[] {
  const previous = slicesOf(initialState)
  return actions.map((action) => {
    if (action.type !== RESTORED) return action
    const payload = slicesOf(action.payload)
    const patched: [string, Patch[]][] = []
    for (const [name, value] of payload) {
      const patches = patchesOf(previous.get(name), value)
      previous.set(name, value)
      if (!patches) continue
      patched.push([name, patches])
      payload.set(name, null)
    }
    return patched.length ? { ...action, payload: Object.fromEntries(payload), [FIELD]: patched } : action
  })
}

/** The reverse of `withPatches`. Items that are no actions pass through. */
export function withoutPatches(initialState: unknown, actions: unknown[], count?: Counter): unknown[] {
  const previous = slicesOf(initialState)
  const onCopy = (copies: number): void => count?.('copies', copies)
  return actions.map((action, index) => {
    if (!isPlain(action) || action.type !== RESTORED) return action
    const { [FIELD]: patched, ...rest } = action
    const payload = slicesOf(action.payload)
    try {
      for (const [name, patches] of (patched ?? []) as [string, Patch[]][])
        payload.set(name, applyPatches(previous.get(name), patches, { onCopy }))
    } catch (error) {
      throw error instanceof RecordingError ? error : damaged(`the patches of action ${index} do not fit`)
    }
    for (const [name, value] of payload) previous.set(name, value)
    return patched ? { ...rest, payload: Object.fromEntries(payload) } : action
  })
}
