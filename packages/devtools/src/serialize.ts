import { numberName } from '@millrace/recording'
import type { EnhancerOptions } from '@redux-devtools/extension'
import { standInFor } from './plain-json.ts'

type Serialize = EnhancerOptions['serialize']
type Collection = Map<unknown, unknown> | Set<unknown>

const isCollection = (value: unknown): value is Collection => value instanceof Map || value instanceof Set

/** Turns on jsan, the extension's codec, and handles the values that jsan throws on or corrupts. */
export function serializeOption(given: Serialize): Serialize {
  const own = typeof given === 'object' ? given : {}
  // Immutable.js has a replacer of its own, which ours would displace.
  if (own.immutable) return own
  return {
    options: true,
    ...own,
    replacer(key: string, raw: unknown) {
      // The app's own replacer must see every value, so it rules out the shortcut for plain JSON.
      const value = own.replacer ? own.replacer(key, raw) : (standInFor(raw) ?? raw)
      // The extension never calls a reviver, so `reduceLifted` converts this symbol back on import.
      if (typeof value === 'bigint') return Symbol.for(numberName(value))
      return isCollection(value) ? cloneWithoutCycles(value) : value
    },
  }
}

/**
 * jsan writes a Map or Set as a document of its own, so references into or out of it come back wrong, and a
 * cycle through it never ends. This copy shares no object with the rest, and has such cycles cut.
 */
function cloneWithoutCycles(root: Collection): unknown {
  // A collection that is part of a cycle is never removed from this set. Otherwise a dense graph would be walked
  // along every path.
  const entered = new Set<Collection>()
  let cuts = 0

  function copyCollection(collection: Collection): unknown {
    if (entered.has(collection)) {
      cuts++
      return '[Circular]'
    }
    entered.add(collection)
    const cutsBefore = cuts
    const items = copy([...collection], new Map()) as [unknown, unknown][]
    if (cuts === cutsBefore) entered.delete(collection)
    // Each level of nesting doubles jsan's escapes, so a cycle is not followed into other collections.
    else if (collection !== root) return '[Circular]'
    return collection instanceof Map ? new Map(items) : new Set(items)
  }

  function copy(value: unknown, copies: Map<object, unknown>): unknown {
    if (isCollection(value)) return copyCollection(value)
    const isLeaf = !value || typeof value !== 'object' || 'toJSON' in value
    if (isLeaf || value instanceof RegExp || value instanceof Error) return value
    if (copies.has(value)) return copies.get(value)
    const clone = Array.isArray(value) ? [] : Object.create(null)
    copies.set(value, clone)
    for (const [key, item] of Object.entries(value)) clone[key] = copy(item, copies)
    return clone
  }

  return copyCollection(root)
}
