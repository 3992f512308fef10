// A patch may come from a storage or a file, and so may be damaged.
import { isPlain } from '../actions/is-plain.ts'
import { isLayout } from '../collections/flatten.ts'
import type { Layout } from '../collections/layout.ts'
import type { Order } from '../collections/order.ts'
import { keyOf, lookUp, type Owned, own, withEntry } from '../collections/table.ts'
import { keysInOrder, reorder } from './key-order.ts'
import { relink } from './links.ts'
import { withEdits } from './list-edits.ts'
import type { KeyChange, Patch, Segment } from './types.ts'

export interface PatchOptions {
  /** The value may have changed since the patch was made. A change to a part that is gone is then skipped. */
  merge?: boolean
  /** Told how many keys are about to be copied, so that a reader can set a limit. */
  onCopy?(count: number): void
}

/**
 * Applies patches in order, and mutates neither them nor `value`. Unchanged parts keep their identity. Throws if a
 * patch does not fit.
 */
export function applyPatches(
  value: unknown,
  patches: Patch[],
  { merge, onCopy }: PatchOptions = {},
): unknown {
  // An object is copied once, however many of the patches change it.
  const owned: Owned = new Set()

  function misfit(): never {
    throw new Error('A patch does not fit the value that it changes')
  }

  function apply(old: unknown, patch: Patch): unknown {
    const [kind] = patch
    if (kind === 'set') return patch[1]
    if (kind === 'keys' && (isPlain(old) || old instanceof Map)) return withKeys(old, patch[1], patch[2])
    if (kind === 'records' && isLayout(old)) return withRecords(old, patch)
    if (
      (kind === 'items' || kind === 'append' || kind === 'edits') &&
      (Array.isArray(old) || old instanceof Set)
    ) {
      const items = Array.isArray(old) ? old : [...old]
      // An item of an array takes far less memory than a key.
      onCopy?.(items.length / (Array.isArray(old) ? 4 : 1))
      const next =
        kind === 'edits'
          ? withEdits(items, patch[1], patch[2], apply)
          : kind === 'append'
            ? items.concat([...patch[1]])
            : withSegments(items, patch[1])
      return Array.isArray(old) ? next : new Set(next)
    }
    return merge ? old : misfit()
  }

  function copyOf<Keyed extends object>(old: Keyed): Keyed {
    if (owned.has(old)) return old
    onCopy?.(old instanceof Map ? old.size : Object.keys(old).length)
    if (old instanceof Map) return own(new Map(old), owned) as Keyed
    return own(Object.setPrototypeOf({ ...old }, Object.getPrototypeOf(old)), owned)
  }

  function withKeys(
    old: Map<unknown, unknown> | Record<string, unknown>,
    changes: KeyChange[],
    order?: Patch,
  ): unknown {
    const next = copyOf(old)
    for (const [key, patch] of changes) {
      const isMap = next instanceof Map
      if (!isMap && (typeof key !== 'string' || key === '__proto__')) misfit()
      const name = key as string
      const exists = isMap ? next.has(key) : Object.hasOwn(next, name)
      if (!patch) isMap ? next.delete(key) : delete next[name]
      else if (!exists && patch[0] !== 'set') apply(undefined, patch)
      else if (isMap) next.set(key, apply(next.get(key), patch))
      else next[name] = apply(next[name], patch)
    }
    if (order)
      reorder(
        next,
        apply(
          keysInOrder(next, next instanceof Map ? [...next.keys()] : Object.keys(next)),
          order,
        ) as unknown[],
      )
    return next
  }

  function withSegments(old: unknown[], segments: Segment[]): unknown[] {
    const next: unknown[] = []
    // Each old item is used at most once, so a small patch cannot make a huge list.
    let unused = old.length
    for (const segment of segments) {
      if (segment.length === 1) {
        next.push(segment[0])
        continue
      }
      const [start, change] = segment
      const count = typeof change === 'number' ? change : 1
      unused -= count
      const isInside = Number.isInteger(start) && start >= 0 && start + count <= old.length
      if (!(isInside && count > 0 && unused >= 0)) misfit()
      if (typeof change !== 'number') next.push(apply(old[start], change))
      else for (let index = start; index < start + count; index++) next.push(old[index])
    }
    return next
  }

  function withRecords(old: Layout, patch: Patch & { 0: 'records' }): Layout {
    const [, records, ranks, lastRank, order] = patch
    const next = { ...old, lastRank: merge ? Math.max(old.lastRank, lastRank) : lastRank }
    const exists = (key: string): boolean => lookUp(next.records, key) !== undefined
    for (const [key, change] of records as [string, Patch?][]) {
      if (typeof key !== 'string' || key === '__proto__') misfit()
      const record = lookUp(next.records, key)
      const changed = change && apply(record, change)
      next.total += Number(changed !== undefined) - Number(record !== undefined)
      next.records = withEntry(next.records, key, changed, owned)
    }
    for (const [key, change] of ranks as [string, ['set', number]?][]) {
      if (!change || exists(key)) next.ranks = withEntry(next.ranks, key, change?.[1], owned)
    }
    if (order?.[0] === 'links') next.order = relink(old.order, order[1], (id) => exists(keyOf(id)))
    else if (order) next.order = apply(old.order, order) as Order
    return next
  }

  return patches.reduce(apply, value)
}
