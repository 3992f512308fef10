// An app may change an object after it has dispatched it. A snapshot keeps what the object held at that time.
import { isPlain } from '@millrace/store'
import { define, type Fields, isObject, itemsOf } from './kinds.ts'

/** Bounds the cost of one action. The values that are nearest to the action's root are copied first. */
const MAX_PARTS = 1000

/** Each object of an action, the action first, and what was directly in it. */
export type Snapshot = [object: object, parts: unknown[]][]

/** The items, or the keys and values in turn. Undefined if there are over `most` values, or for a class instance. */
function partsOf(value: object, most: number): unknown[] | undefined {
  try {
    if (Array.isArray(value)) return value.length > most ? undefined : [...value]
    if (isPlain(value)) {
      const keys = Object.keys(value)
      if (keys.length > most) return undefined
      // Of the exact size, because an array that grows takes several times the memory.
      const parts = new Array<unknown>(keys.length * 2)
      keys.forEach((key, at) => {
        parts[at * 2] = key
        // The descriptor, because a getter is the app's code, and must not run for each action.
        parts[at * 2 + 1] = Object.getOwnPropertyDescriptor(value, key)?.value
      })
      return parts
    }
    if (value instanceof Map || value instanceof Set) return value.size > most ? undefined : itemsOf(value)
    if (value instanceof Date) return [value.getTime()]
  } catch {
    // A revoked proxy, such as a draft. The export lists it as a value that cannot be read.
  }
}

export function takeSnapshot(action: object): Snapshot {
  const fields = partsOf(action, MAX_PARTS)
  if (!fields) return []
  const snapshot: Snapshot = [[action, fields]]
  let room = MAX_PARTS - fields.length / 2
  // The loop appends to the snapshot. A cycle ends when the room is used up.
  for (const [, values] of snapshot) {
    for (const value of values) {
      const parts = room > 0 && isObject(value) && partsOf(value, room)
      if (!parts) continue
      room -= Array.isArray(value) || value instanceof Set ? parts.length : parts.length / 2
      snapshot.push([value, parts])
    }
  }
  return snapshot
}

/** The objects that no longer hold what they held. */
export function changedIn(snapshot: Snapshot): object[] {
  return snapshot.flatMap(([object, parts]) => {
    const now = partsOf(object, MAX_PARTS)
    return now?.length === parts.length && now.every((part, at) => Object.is(part, parts[at])) ? [] : [object]
  })
}

function emptyLike(object: object): object {
  if (object instanceof Map) return new Map()
  if (object instanceof Set) return new Set()
  if (object instanceof Date) return new Date()
  return Array.isArray(object) ? [] : {}
}

/** A copy of the action as it was. */
export function restore(snapshot: Snapshot): unknown {
  const copies = new Map<unknown, object>(snapshot.map(([object]) => [object, emptyLike(object)]))
  for (const [object, given] of new Map(snapshot)) {
    const copy = copies.get(object) as object
    const parts = given.map((part) => copies.get(part) ?? part)
    if (Array.isArray(copy)) copy.push(...parts)
    else if (copy instanceof Set) for (const part of parts) copy.add(part)
    else if (copy instanceof Date) copy.setTime(parts[0] as number)
    else {
      for (let at = 0; at < parts.length; at += 2) {
        const [key, value] = [parts[at] as string, parts[at + 1]]
        if (copy instanceof Map) copy.set(key, value)
        else if (Object.getOwnPropertyDescriptor(object, key)?.get)
          Object.defineProperty(copy, key, { get: () => (object as Fields)[key], enumerable: true })
        else define(copy, key, value)
      }
    }
  }
  return copies.get(snapshot[0]?.[0])
}
