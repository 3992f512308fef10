// jsan, the extension's codec, takes several times as long as JSON.stringify. Most records need none of its tags.
import { isPlain } from '@millrace/store'

/** Ends the check of a value that has a cycle, or shares its parts so much that only references keep it small. */
const MAX_VALUES = 100_000

const standIns = /* @__PURE__ */ new WeakMap<object, object | undefined>()

function isPlainJson(root: object): boolean {
  const values: unknown[] = [root]
  // The loop also takes the values that it appends.
  for (const value of values) {
    if (Array.isArray(value) || isPlain(value)) {
      if ('$jsan' in value || 'toJSON' in value || values.length > MAX_VALUES) return false
      for (const part of Array.isArray(value) ? value : Object.values(value)) values.push(part)
    } else if (value !== null && !['string', 'boolean'].includes(typeof value) && !Number.isFinite(value)) {
      return false
    }
  }
  return true
}

/**
 * jsan calls each `toJSON` once, copies the result, and passes the copy to JSON.stringify. Its copy of this
 * stand-in is `{ toJSON: () => value }`, so it never walks `value`. A second use in one message becomes a reference.
 */
function createStandIn(value: object): object {
  const copied = { toJSON: { toJSON: () => () => value } }
  return { toJSON: () => copied }
}

/** Lets `value` bypass jsan, if it is plain JSON. Each object is checked once. */
export function allowShortcut<Value>(value: Value): Value {
  if (value && typeof value === 'object' && !standIns.has(value)) {
    standIns.set(value, isPlainJson(value) ? createStandIn(value) : undefined)
  }
  return value
}

/** What a replacer should give jsan in place of a value that `allowShortcut` has accepted. */
export const standInFor = (value: unknown): object | undefined => standIns.get(value as object)
