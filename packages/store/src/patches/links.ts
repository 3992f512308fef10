// The order of a collection as "this id follows that id", which still makes sense after other ids have moved.
import { idsOf, type Order, orderOf, type RecordId } from '../collections/order.ts'
import type { Link } from './types.ts'

const linksOf = (ids: RecordId[]): Link[] => ids.map((id, index) => [id, ids[index - 1] ?? null])

export function changedLinks(before: Order, after: Order): Link[] {
  if (before === after) return []
  const old = new Map(linksOf(idsOf(before)))
  return linksOf(idsOf(after)).filter(([id, previous]) => old.get(id) !== previous)
}

/** Ids that do not `exist` are left out. An id whose predecessor is gone moves to the end. */
export function relink(order: Order, links: Link[], exists: (id: RecordId) => boolean): Order {
  const moved = new Set(links.map(([id]) => `${id}`))
  const kept = linksOf(idsOf(order).filter(exists)).filter(([id]) => !moved.has(`${id}`))
  const all = [...kept, ...links.filter(([id]) => exists(id))]
  const followers = new Map<RecordId | null, RecordId[]>()
  for (const [id, previous] of all) followers.set(previous, [id, ...(followers.get(previous) ?? [])])

  const placed = new Set<RecordId>()
  // A stack. Its bottom holds every id, for those that no chain from the start reaches.
  const due = [...all.map(([id]) => id).reverse(), ...(followers.get(null) ?? [])]
  for (let id = due.pop(); id !== undefined; id = due.pop()) {
    if (placed.has(id)) continue
    placed.add(id)
    due.push(...(followers.get(id) ?? []))
  }
  return orderOf([...placed])
}
