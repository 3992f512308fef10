import { type Fields, isPlain } from './kinds.ts'

const views = /* @__PURE__ */ new WeakMap<object, Fields>()

/** Far more than a real collection has. */
const MAX_HEIGHT = 16

/** The lists at the bottom of a tree of lists. One from a file may hold itself, so each is entered once. */
function leavesOf(root: unknown[]): unknown[][] {
  const seen = new Set<unknown>()
  const leaves: unknown[][] = []
  function enter(node: unknown, depth: number): void {
    if (!Array.isArray(node) || depth > MAX_HEIGHT || seen.has(node)) return
    seen.add(node)
    if (Array.isArray(node[0])) for (const child of node) enter(child, depth + 1)
    else leaves.push(node)
  }
  enter(root, 0)
  return leaves
}

function recordsOf(table: unknown): Fields {
  const records: Fields = Object.create(null)
  if (!Array.isArray(table)) return Object.assign(records, table)
  for (const bucket of leavesOf(table)) {
    for (let at = 0; at < bucket.length; at += 2) {
      const key = bucket[at]
      if (typeof key === 'string') records[key] = bucket[at + 1]
    }
  }
  return records
}

/** A collection as its ids and its records by key, without the trees that hold them. Anything else as it is. */
export function readable(value: unknown): unknown {
  if (!isPlain(value) || value.layout !== 1 || !Array.isArray(value.order) || !('ranks' in value))
    return value
  const view = views.get(value) ?? {
    order: leavesOf(value.order).flat(),
    records: recordsOf(value.records),
  }
  views.set(value, view)
  return view
}
