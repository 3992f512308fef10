import { isPlain } from '../actions/is-plain.ts'
import type { Fields } from './layer.ts'

const MAX_DEPTH = 32

/** `next`, in which each part that equals the one in `old` is that one. Parts that they share cost nothing. */
export function reuse<Value>(old: unknown, next: Value, entered: Set<unknown> = new Set(), depth = 0): Value {
  if (Object.is(old, next)) return next
  const areLists = Array.isArray(old) && Array.isArray(next)
  if (!(areLists || (isPlain(old) && isPlain(next))) || depth > MAX_DEPTH || entered.has(next)) return next
  entered.add(next)

  const [before, after] = [old as Fields, next as Fields]
  const keys = areLists ? [...(next as unknown[]).keys()] : Object.keys(after)
  let isEqual = keys.length === (areLists ? (old as unknown[]).length : Object.keys(before).length)
  let moved: Set<unknown> | undefined
  let result = after
  for (const key of keys) {
    const [was, item] = [before[key], after[key]]
    isEqual &&= Object.hasOwn(before, key)
    if (Object.is(was, item)) continue
    // An item that has only moved is no new version of the one that was in its place.
    if (areLists && typeof item === 'object') moved ??= new Set(old as unknown[])
    const kept = moved?.has(item) || !Object.hasOwn(before, key) ? item : reuse(was, item, entered, depth + 1)
    isEqual &&= kept === was
    if (Object.is(kept, item)) continue
    if (result === after) result = areLists ? ([...(next as [])] as never) : { ...after }
    result[key] = kept
  }
  return (isEqual ? old : result) as Value
}
