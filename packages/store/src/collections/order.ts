// A B-tree of plain arrays that holds ids in sequence. Only the root can be empty.
import { editable, type Owned, own } from './table.ts'

/**
 * The id of a record in a collection. `7` and `'7'` are the same id.
 * @example const ids: RecordId[] = ['a', 7]
 */
export type RecordId = string | number

/** A list of ids, or a list of such trees, all of one height. */
export type Order = (RecordId | Order)[]

/** Whether an id sorts after the position that a search is looking for. */
export type IsBeyond = (id: RecordId) => boolean

const SPLIT_ABOVE = 64

function firstId(item: RecordId | Order): RecordId {
  return Array.isArray(item) ? firstId(item[0] as RecordId | Order) : item
}

/** The number of items of `node` that start at or before that position. */
function countBefore(node: Order, isBeyond: IsBeyond): number {
  let low = 0
  let high = node.length
  // The first probe is the last item, since most records are added at the end.
  for (let probe = high - 1; low < high; probe = (low + high) >> 1) {
    if (isBeyond(firstId(node[probe] as RecordId | Order))) high = probe
    else low = probe + 1
  }
  return low
}

function insertInto(order: Order, id: RecordId, isBeyond: IsBeyond, owned: Owned): Order {
  const node = editable(order, owned)
  const count = countBefore(node, isBeyond)
  const at = Math.max(count - 1, 0)
  const child = node[at]
  if (Array.isArray(child)) {
    const grown = insertInto(child, id, isBeyond, owned)
    node[at] = grown
    if (grown.length > SPLIT_ABOVE) node.splice(at + 1, 0, own(grown.splice(SPLIT_ABOVE / 2), owned))
  } else if (count === node.length) node.push(id)
  else node.splice(count, 0, id)
  return node
}

export function withId(order: Order, id: RecordId, isBeyond: IsBeyond, owned: Owned): Order {
  const root = insertInto(order, id, isBeyond, owned)
  return root.length > SPLIT_ABOVE ? own([root, own(root.splice(SPLIT_ABOVE / 2), owned)], owned) : root
}

/** The tree that `withId` makes of these ids when it adds each at the end. */
export function orderOf(items: Order): Order {
  if (items.length <= SPLIT_ABOVE) return items
  const parts: Order = []
  let at = 0
  for (; items.length - at > SPLIT_ABOVE; at += SPLIT_ABOVE / 2)
    parts.push(items.slice(at, at + SPLIT_ABOVE / 2))
  return orderOf([...parts, items.slice(at)])
}

/** Finds `id` by binary search if `isBeyond` is given, and else by a full scan. Undefined if it is not found. */
function replaceIn(
  order: Order,
  id: string,
  replacement: RecordId[],
  isBeyond: IsBeyond | undefined,
  owned: Owned,
): Order | undefined {
  const end = isBeyond ? countBefore(order, isBeyond) : order.length
  for (let at = isBeyond ? Math.max(end - 1, 0) : 0; at < end; at++) {
    const item = order[at] as RecordId | Order
    const rest = Array.isArray(item) ? replaceIn(item, id, replacement, isBeyond, owned) : undefined
    if (Array.isArray(item) ? !rest : `${item}` !== id) continue
    const node = editable(order, owned)
    if (rest?.length) node[at] = rest
    else node.splice(at, 1, ...replacement)
    return node
  }
}

/** The order with `id` replaced by one id or by none. */
export function replacingId(
  order: Order,
  id: RecordId,
  replacement: RecordId[],
  isBeyond: IsBeyond,
  owned: Owned,
): Order {
  // A binary search can miss in a stored state that was sorted by another comparer.
  let root =
    replaceIn(order, `${id}`, replacement, isBeyond, owned) ??
    replaceIn(order, `${id}`, replacement, undefined, owned) ??
    order
  while (root.length === 1 && Array.isArray(root[0])) root = root[0]
  return root
}

export function idsOf(order: Order, into: RecordId[] = []): RecordId[] {
  for (const item of order) {
    if (Array.isArray(item)) idsOf(item, into)
    else into.push(item)
  }
  return into
}

/** Whether two trees hold the same sequence. Parts that they share cost nothing. */
export function sameOrder(first: Order, second: Order): boolean {
  const left: Order = [first]
  const right: Order = [second]
  while (left.length && right.length) {
    const a = left.pop() as RecordId | Order
    const b = right.pop() as RecordId | Order
    if (a === b) continue
    if (!Array.isArray(a) && !Array.isArray(b)) return false
    left.push(...(Array.isArray(a) ? a : [a]))
    right.push(...(Array.isArray(b) ? b : [b]))
  }
  return left.length === right.length
}
