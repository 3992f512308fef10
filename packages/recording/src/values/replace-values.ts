import { isPlain } from '@millrace/store'
import { define, type Fields, isObject } from './kinds.ts'

/** Far deeper than a real state, and well within the stack. */
const MAX_DEPTH = 500

/** Gives the replacement of an object, or undefined to search inside it. `inner` does the same for a part of it. */
export type Replace = (value: object, inner: (part: unknown) => unknown) => unknown

function mapParts(value: object, inner: (part: unknown) => unknown): unknown {
  if (value instanceof Map || value instanceof Set) {
    const items = [...value]
    const mapped = inner(items) as [unknown, unknown][]
    if (mapped === items) return value
    return value instanceof Map ? new Map(mapped) : new Set(mapped)
  }
  if (!Array.isArray(value) && !isPlain(value)) return value
  let copy: object | undefined
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const part = (value as Fields)[key]
    const mapped = inner(part)
    if (Object.is(mapped, part)) continue
    copy ??= Array.isArray(value) ? value.slice() : { ...value }
    define(copy, key, mapped)
  }
  return copy ?? value
}

/**
 * Replaces objects inside plain objects, arrays, Maps and Sets. It mutates nothing, and a part with no replacement
 * keeps its identity. With the same `results`, a later call skips the parts that an earlier call has seen.
 */
export function replaceValues(
  root: unknown,
  replace: Replace,
  results: WeakMap<object, unknown> = new WeakMap(),
): unknown {
  function visit(value: unknown, depth: number): unknown {
    if (!isObject(value) || depth > MAX_DEPTH) return value
    if (results.has(value)) return results.get(value)
    // A cycle leads back to the original.
    results.set(value, value)
    const inner = (part: unknown): unknown => visit(part, depth + 1)
    const result = replace(value, inner) ?? mapParts(value, inner)
    results.set(value, result)
    return result
  }
  return visit(root, 0)
}
