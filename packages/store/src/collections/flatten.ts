// Reads a layout that may come from a file or a storage, and so may be damaged or contain itself.
import { isPlain } from '../actions/is-plain.ts'
import type { Layout } from './layout.ts'
import { isBranch } from './table.ts'

/** A collection without the trees that hold it. */
export interface FlatCollection {
  order: unknown[]
  records: Record<string, unknown>
}

/** Far more than a real collection has. */
const MAX_HEIGHT = 16

const flattened = /* @__PURE__ */ new WeakMap<Layout, FlatCollection>()

export function isLayout(value: unknown): value is Layout {
  return isPlain(value) && value.layout === 1 && Array.isArray(value.order) && 'ranks' in value
}

/** The arrays at the bottom of a tree of arrays. Each is visited once. */
function leavesOf(root: unknown[]): unknown[][] {
  const seen = new Set<unknown>()
  const leaves: unknown[][] = []
  function enter(node: unknown, depth: number): void {
    if (!Array.isArray(node) || depth > MAX_HEIGHT || seen.has(node)) return
    seen.add(node)
    if (isBranch(node)) for (const child of node) enter(child, depth + 1)
    else leaves.push(node)
  }
  enter(root, 0)
  return leaves
}

/** The ids of an order, which may be a tree. */
export const idsIn = (order: unknown[]): unknown[] => leavesOf(order).flat()

/** The records of a table, or of a list of its branches, by key. */
export function recordsOf(table: unknown): Record<string, unknown> {
  const records: Record<string, unknown> = Object.create(null)
  if (!Array.isArray(table)) return Object.assign(records, table)
  for (const bucket of leavesOf(table)) {
    for (let at = 0; at < bucket.length; at += 2) {
      const key = bucket[at]
      if (typeof key === 'string') records[key] = bucket[at + 1]
    }
  }
  return records
}

/** The ids in order, and the records by key. The same layout gives the same object. */
export function flattenLayout(layout: Layout): FlatCollection {
  const flat = flattened.get(layout) ?? {
    order: idsIn(layout.order),
    records: recordsOf(layout.records),
  }
  flattened.set(layout, flat)
  return flat
}
