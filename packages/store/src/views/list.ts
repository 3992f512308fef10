// The content of a view for one state. It is immutable, and shares all that it can with the list before it.
import type { RecordId } from '../collections/order.ts'
import { lookUp, type Owned, type Table, tableOf, withEntry } from '../collections/table.ts'
import {
  type Compare,
  itemAt,
  rankOf,
  sliceOf,
  type Tree,
  treeOf,
  withItem,
  withoutIndex,
} from './sorted-tree.ts'

export interface Entry {
  /** The id as a key of a table. */
  readonly key: string
  readonly id: RecordId
  readonly record: unknown
  /** From the collection. It decides between records that sort equal. */
  readonly rank: number
}

/** The same object for as long as no entry is added, removed or moved. */
export interface Order {
  /** An edit that moves nothing leaves the tree alone, so an entry in here may have an older record. */
  readonly tree: Tree<Entry>
  readonly compare: Compare<Entry>
  /** The same for states that descend from each other. See `incremental.ts`. */
  readonly lineage: object
}

export interface List {
  readonly table: Table<Entry>
  readonly order: Order
  /** After a single edit: the table before it, and its key. The next view down then need not search for it. */
  readonly lastEdit: { readonly from: Table<Entry>; readonly key: string } | undefined
}

/** An entry to add or replace, or undefined to remove the key. */
export type Write = [key: string, entry: Entry | undefined]

/** When more than one entry in this many changes, sorting them all is faster than moving each. */
const RESORT_SHARE = 16

export const emptyList = (compare: Compare<Entry>, lineage: object): List => ({
  table: {},
  order: { tree: treeOf([]), compare, lineage },
  lastEdit: undefined,
})

/** The index of an entry that the order has. */
export function indexOf({ tree, compare }: Order, entry: Entry): number {
  const index = rankOf(tree, entry, compare) - 1
  if (itemAt(tree, index)?.key === entry.key) return index
  // A binary search can miss if the comparer contradicts itself, as one that calls a missing field equal to any value does.
  return sliceOf(tree).findIndex(({ key }) => key === entry.key)
}

/** The table after writes to different keys. */
export function withWrites<Value>(table: Table<Value>, writes: [string, Value | undefined][]): Table<Value> {
  if (!writes.length) return table
  if (writes.length === 1) return withEntry(table, ...(writes[0] as [string, Value | undefined]))
  if (!Array.isArray(table) && !Object.keys(table).length) {
    return tableOf(writes.filter((write): write is [string, Value] => write[1] !== undefined))
  }
  const owned: Owned = new Set()
  return writes.reduce((next, [key, value]) => withEntry(next, key, value, owned), table)
}

/**
 * Whether an edit leaves an entry in its place. A record with a missing field may sort equal to any other, so the two
 * versions must also compare alike with both ends of the list.
 */
function sortsAlike({ tree, compare }: Order, old: Entry, entry: Entry): boolean {
  if (compare(old, entry)) return false
  for (const end of [itemAt(tree, 0), itemAt(tree, tree.size - 1)] as Entry[])
    if (compare(old, end) !== compare(entry, end)) throw new RangeError('The comparer is not consistent.')
  return true
}

/** Moves each changed entry. It throws if an earlier version of a record cannot be sorted. */
function movedTree({ table, order }: List, writes: Write[]): Tree<Entry> {
  const { compare } = order
  let { tree } = order
  for (const [key, entry] of writes) {
    const old = lookUp(table, key)
    if (old && entry && old.id === entry.id && old.rank === entry.rank && sortsAlike(order, old, entry))
      continue
    if (old) {
      const index = rankOf(tree, old, compare) - 1
      if (itemAt(tree, index)?.key !== key) throw new RangeError('The comparer is not consistent.')
      tree = withoutIndex(tree, index)
    }
    if (entry) tree = withItem(tree, entry, compare)
  }
  return tree
}

/** Sorts the current records. They start in their old order, which is nearly right and so quick to sort. */
function sortedTree({ table: before, order }: List, table: Table<Entry>, writes: Write[]): Tree<Entry> {
  const kept = sliceOf(order.tree).map(({ key }) => lookUp(table, key))
  const added = writes.map(([key, entry]) => (order.tree.size && lookUp(before, key) ? undefined : entry))
  return treeOf(
    kept
      .concat(added)
      .filter((entry) => entry !== undefined)
      .sort(order.compare),
  )
}

function updatedTree(list: List, table: Table<Entry>, writes: Write[]): Tree<Entry> {
  try {
    if ((writes.length - 1) * RESORT_SHARE <= list.order.tree.size) return movedTree(list, writes)
  } catch {
    // The cause may be a record that the state no longer has. If not, sorting throws again.
  }
  return sortedTree(list, table, writes)
}

const isSame = (old: Entry | undefined, entry: Entry | undefined): boolean =>
  old === entry || (old?.record === entry?.record && old?.id === entry?.id && old?.rank === entry?.rank)

/** Returns `list` itself if the writes change nothing. `lineage` is that of the source now. */
export function updatedList(list: List, writes: Write[], lineage: object): List {
  const { order } = list
  const effective = writes.filter(
    ([key, entry]) => !isSame(order.tree.size ? lookUp(list.table, key) : undefined, entry),
  )
  if (!effective.length) return list
  const table = withWrites(list.table, effective)
  const tree = updatedTree(list, table, effective)
  return {
    table,
    order: tree === order.tree && lineage === order.lineage ? order : { ...order, tree, lineage },
    lastEdit: effective.length === 1 ? { from: list.table, key: (effective[0] as Write)[0] } : undefined,
  }
}
