import { isPlain } from '@millrace/store'
import { differences } from './differences.ts'
import { type Fields, isObject, isTooLong, itemsOf } from './kinds.ts'
import { createVisitedPairs } from './visited-pairs.ts'

/**
 * Returns a test of whether a recorded state equals a replayed one. It remembers the objects that it has matched, so
 * an old state that comes back, as in an undo history, is not compared again. It must not be used after a mismatch.
 */
export function createMatcher(): (recorded: unknown, replayed: unknown) => boolean {
  const isNewPair = createVisitedPairs()
  const stack: [unknown, unknown][] = []

  function visit(a: unknown, b: unknown): true {
    if (!Object.is(a, b) && (!isObject(a) || !isObject(b) || isNewPair(a, b))) stack.push([a, b])
    return true
  }

  /** Returns false unless both are containers with the same keys. */
  function visitParts(a: unknown, b: unknown): boolean {
    if ((a instanceof Map && b instanceof Map) || (a instanceof Set && b instanceof Set))
      return visitParts(itemsOf(a), itemsOf(b))
    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length || isTooLong(a)) return false
      for (let at = 0; at < a.length; at++) visit(a[at], b[at])
      return true
    }
    if (!isPlain(a) || !isPlain(b)) return false
    const keys = Object.keys(a)
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && visit(a[key], (b as Fields)[key]))
    )
  }

  return (recorded, replayed) => {
    visit(recorded, replayed)
    for (let pair = stack.pop(); pair; pair = stack.pop()) {
      // `differences` knows the other values, and what a recording keeps in their place.
      if (!visitParts(...pair) && differences(...pair, 1).length) return false
    }
    return true
  }
}
