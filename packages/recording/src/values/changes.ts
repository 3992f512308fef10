import { isPlain } from '@millrace/store'
import { damaged, type RecordingError } from '../recording-error.ts'
import { sharedEnds } from './differences.ts'
import { define, type Fields, isObject, isTooLong, itemsOf } from './kinds.ts'
import { type Counter, createCounter } from './limit.ts'
import { stepInto } from './paths.ts'

/** How one state became the next. A number stands for a value, which is kept in a list of its own. */
export type Change =
  | null
  | number
  | [kind: 'fields', changed: [key: string | number, change: Change][], removed: string[]]
  | [kind: 'splice', start: number, removed: number, inserted: number]
  | [kind: 'map' | 'set', items: Change]

/** Below this depth, and where more items of an array differ, the value is written whole. */
const MAX_DEPTH = 24
const MAX_ITEMS = 64

/** `keep` stores a new value, which stands at `path` in the state, and returns its number. */
export function changeBetween(
  first: unknown,
  second: unknown,
  keep: (value: unknown, path: string) => number,
): Change {
  const entered = new Set<unknown>()

  function describe(before: unknown, after: unknown, path: string, depth: number): Change {
    if (Object.is(before, after)) return null
    if (depth > MAX_DEPTH || entered.has(after) || isTooLong(before) || isTooLong(after))
      return keep(after, path)
    entered.add(after)
    const inner = (key: string | number): [string | number, Change] => [
      key,
      Object.hasOwn(before as Fields, key)
        ? describe((before as Fields)[key], (after as Fields)[key], stepInto(path, key), depth + 1)
        : keep((after as Fields)[key], stepInto(path, key)),
    ]

    if (Array.isArray(before) && Array.isArray(after)) {
      const [start, end] = sharedEnds(before, after)
      const middle = after.slice(start, after.length - end)
      const changed = middle.flatMap((item, at) => (Object.is(item, before[start + at]) ? [] : [start + at]))
      // A full history drops its oldest item for each new one. Its items have moved, and none has changed.
      const hasShifted =
        middle.length > 1 &&
        middle.slice(0, -1).every((item, at) => isObject(item) && item === before[start + at + 1])
      return before.length === after.length && changed.length <= MAX_ITEMS && !hasShifted
        ? ['fields', changed.map(inner), []]
        : ['splice', start, before.length - start - end, keep(middle, `${path}.slice(${start})`)]
    }
    if (isPlain(before) && isPlain(after)) {
      const changed = Object.keys(after).filter(
        (key) => !Object.is(before[key], after[key]) || !Object.hasOwn(before, key),
      )
      return ['fields', changed.map(inner), Object.keys(before).filter((key) => !Object.hasOwn(after, key))]
    }
    if ((before instanceof Map && after instanceof Map) || (before instanceof Set && after instanceof Set)) {
      return [
        after instanceof Map ? 'map' : 'set',
        describe(itemsOf(before), itemsOf(after), path, depth + 1),
      ]
    }
    return keep(after, path)
  }

  return describe(first, second, '', 0)
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0

/**
 * The change comes from a file, so each part of it is checked. What it copies is counted, since a short change can
 * copy one long list to many places.
 */
export function applyChange(
  before: unknown,
  change: Change,
  values: unknown[],
  count: Counter = createCounter(),
): unknown {
  if (change === null) return before
  if (typeof change === 'number' && change in values) return values[change]
  if (!Array.isArray(change)) throw doesNotFit()

  if (change[0] === 'fields' && Array.isArray(change[1]) && Array.isArray(change[2])) {
    if (!Array.isArray(before) && !isPlain(before)) throw doesNotFit()
    const after = (Array.isArray(before) ? before.slice() : { ...before }) as Fields
    count('values', Array.isArray(after) ? after.length : Object.keys(after).length)
    // Duplicate keys are rejected: each repeat could double the size of a list.
    const done = new Set<unknown>()
    for (const entry of change[1]) {
      const [key, inner] = Array.isArray(entry) ? entry : []
      const fits = Array.isArray(after) ? isCount(key) && key < after.length : typeof key === 'string'
      if (key === undefined || !fits || done.has(key)) throw doesNotFit()
      done.add(key)
      define(
        after,
        key,
        applyChange(Object.hasOwn(after, key) ? after[key] : undefined, inner as Change, values, count),
      )
    }
    for (const key of change[2]) if (typeof key === 'string') Reflect.deleteProperty(after, key)
    return after
  }
  if (change[0] === 'splice' && Array.isArray(before) && change.slice(1).every(isCount)) {
    const [, start, removed, inserted] = change
    const after = before.slice(0, start).concat(values[inserted], before.slice(start + removed))
    count('values', after.length)
    return after
  }
  if ((change[0] === 'map' && before instanceof Map) || (change[0] === 'set' && before instanceof Set)) {
    const items = applyChange(itemsOf(before), change[1] as Change, values, count)
    if (!Array.isArray(items)) throw doesNotFit()
    count('values', items.length)
    if (before instanceof Set) return new Set(items)
    return new Map(items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1]] as const])))
  }
  throw doesNotFit()
}

function doesNotFit(): RecordingError {
  return damaged('one of its changes does not fit the state before it')
}
