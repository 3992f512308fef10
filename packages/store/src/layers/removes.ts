import { isPlain } from '../actions/is-plain.ts'
import { isLayout } from '../collections/flatten.ts'

function sizeOf(value: unknown): number | undefined {
  if (isLayout(value)) return value.total
  if (value instanceof Map || value instanceof Set) return value.size
  if (Array.isArray(value)) return value.length
}

/** Whether a collection, list or table has fewer members in `after`. It visits only the parts that differ. */
export function removesAny(before: unknown, after: unknown): boolean {
  if (before === after) return false
  if ((sizeOf(after) as number) < (sizeOf(before) as number)) return true
  // A collection's inner arrays and tables also shrink when they split.
  if (isLayout(before) || ![before, after].every((value) => isPlain(value) || Array.isArray(value)))
    return false
  return Object.entries(before as object).some(
    ([key, item]) => !Object.hasOwn(after as object, key) || removesAny(item, (after as never)[key]),
  )
}
