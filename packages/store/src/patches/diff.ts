import { isPlain } from '../actions/is-plain.ts'
import { changedKeys } from '../collections/changed-keys.ts'
import { isLayout } from '../collections/flatten.ts'
import type { Layout } from '../collections/layout.ts'
import { lookUp, type Table } from '../collections/table.ts'
import { diffLists } from './diff-lists.ts'
import { keysInOrder } from './key-order.ts'
import { changedLinks } from './links.ts'
import { listEdits } from './list-edits.ts'
import type { KeyChange, OrderPatch, Patch, PatchMode } from './types.ts'

/** Two values that differ below this depth probably contain themselves. */
const MAX_DEPTH = 100
const TOO_DEEP = {}

/** An object or a Map. */
interface Keyed {
  keys: unknown[]
  has(key: unknown): boolean
  get(key: unknown): unknown
}

function keyed(value: Map<unknown, unknown> | Record<string, unknown>): Keyed {
  return value instanceof Map
    ? { keys: [...value.keys()], has: (key) => value.has(key), get: (key) => value.get(key) }
    : {
        keys: Object.keys(value),
        has: (key) => Object.hasOwn(value, key as string),
        get: (key) => value[key as string],
      }
}

/** An object as a Map's key has no identity once it is stored. */
const isPatchableKey = (key: unknown): boolean => Object(key) !== key && key !== '__proto__'

/** The patch that turns `before` into `after`, or undefined if they are equal. Parts that they share cost nothing. */
export function diff(before: unknown, after: unknown, mode: PatchMode): Patch | undefined {
  let depth = 0

  function compare(old: unknown, value: unknown): Patch | undefined {
    if (Object.is(old, value)) return undefined
    if (
      !old ||
      !value ||
      typeof old !== 'object' ||
      Object.getPrototypeOf(old) !== Object.getPrototypeOf(value)
    )
      return ['set', value]
    if (++depth > MAX_DEPTH) throw TOO_DEEP
    const patch = compareObjects(old, value as object)
    depth--
    return patch
  }

  function compareObjects(old: object, value: object): Patch | undefined {
    if (mode !== 'exact' && isLayout(old) && isLayout(value)) return compareCollections(old, value)
    if (isPlain(value) || value instanceof Map) return compareKeys(keyed(old as typeof value), value)
    if (value instanceof Date && Object.is(+value, +old)) return undefined
    if (!Array.isArray(value) && !(value instanceof Set)) return ['set', value]
    const listOf = (list: unknown[] | Set<unknown>): unknown[] => (Array.isArray(list) ? list : [...list])
    const [oldItems, items] = [listOf(old as typeof value), listOf(value)]
    const patch = diffLists(oldItems, items, compare)
    return mode === 'mergeable' && patch?.[0] === 'items'
      ? (listEdits(oldItems, items, patch[1]) ?? ['set', value])
      : patch
  }

  function compareKeys(old: Keyed, value: Parameters<typeof keyed>[0]): Patch | undefined {
    const next = keyed(value)
    const changes: KeyChange[] = []
    // The order that the keys have once the changes are made.
    const keys: unknown[] = []
    for (const key of old.keys) {
      if (next.has(key)) keys.push(key)
      else changes.push([key])
    }
    for (const key of next.keys) {
      if (!old.has(key)) keys.push(key)
      const patch: Patch | undefined = old.has(key)
        ? compare(old.get(key), next.get(key))
        : ['set', next.get(key)]
      if (patch) changes.push([key, patch])
    }
    const hasMoves = keys.some((key, index) => key !== next.keys[index])
    const order = hasMoves ? compare(keysInOrder(value, keys), keysInOrder(value, next.keys)) : undefined
    if (!changes.length && !order) return undefined
    if (!(order ? keys : changes.map(([key]) => key)).every(isPatchableKey)) return ['set', value]
    return order ? ['keys', changes, order] : ['keys', changes]
  }

  function compareTables(old: Table<unknown>, table: Table<unknown>): KeyChange[] {
    const changes: KeyChange[] = []
    changedKeys(old, table, (key) => {
      const value = lookUp(table, key)
      const patch = value === undefined ? undefined : compare(lookUp(old, key), value)
      if (patch || value === undefined) changes.push(patch ? [key, patch] : [key])
    })
    return changes
  }

  function compareCollections(old: Layout, layout: Layout): Patch | undefined {
    const records = compareTables(old.records, layout.records)
    const ranks = compareTables(old.ranks, layout.ranks)
    const links = mode === 'mergeable' ? changedLinks(old.order, layout.order) : undefined
    const needsLinks = links?.length || old.total !== layout.total
    const order: OrderPatch = links
      ? needsLinks
        ? ['links', links]
        : undefined
      : compare(old.order, layout.order)
    const isSame = !records.length && !ranks.length && !order && old.lastRank === layout.lastRank
    return isSame ? undefined : ['records', records, ranks, layout.lastRank, order]
  }

  try {
    return compare(before, after)
  } catch (error) {
    if (error === TOO_DEEP) return ['set', after]
    throw error
  }
}
