import type { UnknownAction } from '@millrace/store'
import { type EncodeOptions, MAX_DEPTH } from '../codec/encode.ts'
import { isObject, substituteFor } from '../values/kinds.ts'
import { lateSlicesIn } from './late-slices.ts'

const REDACTED = '[redacted]'
/** Shorter strings are not searched for in other fields, because they would match by chance. */
const MIN_LENGTH = 4

type IsRedacted = (value: unknown, key: unknown) => boolean

/** Every text in or under a redacted field. What the states share is visited once. */
function textsToHide(roots: unknown[], isRedacted: IsRedacted): Set<unknown> {
  const texts = new Set<unknown>()
  const [shown, hidden] = [new Set<object>(), new Set<object>()]
  // The loop appends to this queue. Breadth first, so that each object is visited at its smallest depth.
  const queue: [value: object, isHidden: boolean, depth: number][] = []

  function meet(value: unknown, isHidden: boolean, depth: number): void {
    const seen = isHidden ? hidden : shown
    if (isHidden && typeof value === 'string' && value.length >= MIN_LENGTH) texts.add(value)
    if (!isObject(value) || depth > MAX_DEPTH || seen.has(value)) return
    seen.add(value)
    queue.push([value, isHidden, depth])
  }

  for (const root of roots) meet(root, false, 0)
  for (const [given, isHidden, depth] of queue) {
    const part = (item: unknown, key?: unknown): void =>
      meet(item, isHidden || isRedacted(item, key), depth + 1)
    try {
      const [, value] = substituteFor(given) ?? ['', given]
      if (value instanceof Map) for (const key of value.keys()) part(key)
      if (value instanceof Map) value.forEach(part)
      else if (Array.isArray(value) || value instanceof Set) for (const item of value) part(item)
      else if (isObject(value)) for (const key of Object.keys(value)) part(value[key], key)
      else part(value)
    } catch {
      // A value that throws when read is not written to the recording either.
    }
  }
  return texts
}

/**
 * Masks the fields with these names, and any copy of their strings in other fields. It also searches the states that
 * are not written, because only a state shows that a bare payload was stored in a redacted field.
 */
export function redaction(
  fields: readonly string[],
  states: unknown[],
  actions: UnknownAction[],
): EncodeOptions['mask'] {
  // Without these two, a recording could not be replayed.
  const lateSlices = lateSlicesIn(actions)
  const actionKeys = new Set<unknown>(actions.flatMap(Object.keys))

  const namesSlice: IsRedacted = (value, key) => key === 'name' && lateSlices.has(value as string)
  const isRedacted: IsRedacted = (value, key) =>
    value != null && fields.includes(key as string) && !namesSlice(value, key)
  const texts = textsToHide([...states, ...actions], isRedacted)
  return (value, key, isKey) => {
    const isExempt = isKey ? actionKeys.has(value) : key === 'type' || namesSlice(value, key)
    return isRedacted(value, key) || (!isExempt && texts.has(value)) ? REDACTED : value
  }
}
