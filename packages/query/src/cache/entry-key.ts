import { describe, isPlain, keyOf, usageError } from '@millrace/store'

/** An argument that is nested deeper than this probably contains itself. */
const MAX_DEPTH = 32

/**
 * A deep copy with sorted keys and no undefined fields. The cache keeps a copy because the original may be a reactive
 * object, or be mutated later.
 */
export function copyArgument(type: string, arg: unknown, depth = 0): unknown {
  if ((Object(arg) !== arg && typeof arg !== 'symbol') || arg instanceof Date) return arg
  const copy = (item: unknown): unknown => copyArgument(type, item, depth + 1)
  if (depth < MAX_DEPTH && Array.isArray(arg)) return arg.map(copy)
  if (depth >= MAX_DEPTH || !isPlain(arg)) throw usageError('bad-query-argument', type, describe(arg))
  return Object.fromEntries(
    Object.keys(arg)
      .filter((key) => arg[key] !== undefined)
      .sort()
      .map((key) => [key, copy(arg[key])]),
  )
}

/** JSON refuses a BigInt, and writes NaN and Infinity as null. */
const printNumbers = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)) ? `${value}n` : value

/** The same text for equal arguments, such as `posts/list({"page":2})`. It is part of the stored format. */
export function entryKey(type: string, arg: unknown): string {
  const isSimple = typeof arg === 'string' || Number.isFinite(arg)
  const text = isSimple ? JSON.stringify(arg) : JSON.stringify(copyArgument(type, arg), printNumbers)
  return keyOf(`${type}(${text ?? ''})`)
}
