// What jsan cannot write is put in a form that it can: a registered symbol, or an array that starts with
// one. No JSON data can be mistaken for those. jsan's reader leaves them as they are, and `unbox` does the rest.
import { define, type Fields, isObject } from '../values/kinds.ts'

export const BOX = { map: 'millrace.map', set: 'millrace.set', object: 'millrace.object' } as const

/** The name of the symbol that stands for a BigInt or for -0. */
export const numberName = (value: bigint | number): string => (typeof value === 'bigint' ? `${value}n` : '-0')

/** Parsing a BigInt takes more than linear time, so its length is limited. */
export const MAX_BIGINT_DIGITS = 10_000

const nameOf = (value: unknown): string => (typeof value === 'symbol' && Symbol.keyFor(value)) || ''

function emptyFor(value: object): object {
  const name = Array.isArray(value) && nameOf(value[0])
  if (name === BOX.map) return new Map()
  if (name === BOX.set) return new Set()
  return name === BOX.object ? {} : value
}

/** Turns the boxes in freshly parsed data back into what they stand for, in place. */
export function unbox<T>(root: T): T {
  // The loop appends to this queue instead of recursing, so deep data cannot overflow the stack.
  const results = new Map<object, object>()

  function open(value: unknown): unknown {
    const name = nameOf(value)
    if (name === '-0') return -0
    if (name.length <= MAX_BIGINT_DIGITS && /^-?\d+n$/.test(name)) return BigInt(name.slice(0, -1))
    if (!isObject(value)) return value
    if (!results.has(value)) results.set(value, emptyFor(value))
    return results.get(value)
  }

  const opened = open(root)
  for (const [source, result] of results) {
    if (result instanceof Set || result instanceof Map) {
      const given =
        source === result ? [...result].flat(result instanceof Map ? 1 : 0) : (source as []).slice(1)
      const items = given.map(open)
      // Assign only what has changed, because an object with no boxes may be frozen.
      if (source === result && items.every((item, at) => Object.is(item, given[at]))) continue
      result.clear()
      if (result instanceof Set) for (const item of items) result.add(item)
      else for (let at = 0; at < items.length; at += 2) result.set(items[at], items[at + 1])
    } else if (source !== result) {
      const items = source as unknown[]
      for (let at = 1; at < items.length; at += 2) {
        if (typeof items[at] === 'string') define(result, items[at] as string, open(items[at + 1]))
      }
    } else {
      for (const key of Array.isArray(source) ? source.keys() : Object.keys(source)) {
        const item = (source as Fields)[key]
        const plain = open(item)
        if (!Object.is(plain, item)) define(source, key, plain)
      }
    }
  }
  return opened as T
}
