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

/** When more than one entry in this many moves, sorting them all is faster than moving each. */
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
  // A binary search can miss if the comparer contradicts itself, as one that returns NaN does.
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

function reordered(order: Order, removed: Entry[], added: Entry[]): Tree<Entry> {
  const { compare } = order
  let { tree } = order
  if ((removed.length + added.length - 2) * RESORT_SHARE > tree.size) {
    const gone = new Set(removed.map(({ key }) => key))
    const kept = sliceOf(tree).filter(({ key }) => !gone.has(key))
    return treeOf(kept.concat(added).sort(compare))
  }
  for (const entry of removed) tree = withoutIndex(tree, indexOf({ ...order, tree }, entry))
  for (const entry of added) tree = withItem(tree, entry, compare)
  return tree
}

/** Returns `list` itself if the writes change nothing. `lineage` is that of the source now. */
export function updatedList(list: List, writes: Write[], lineage: object): List {
  const order = list.order.lineage === lineage ? list.order : { ...list.order, lineage }
  const effective: Write[] = []
  const removed: Entry[] = []
  const added: Entry[] = []
  for (const write of writes) {
    const [key, entry] = write
    const old = order.tree.size ? lookUp(list.table, key) : undefined
    if (old === entry) continue
    const stays = old && entry && old.id === entry.id && old.rank === entry.rank
    if (stays && old.record === entry.record) continue
    effective.push(write)
    if (stays && !order.compare(old, entry)) continue
    if (old) removed.push(old)
    if (entry) added.push(entry)
  }
  if (!effective.length) return list
  return {
    table: withWrites(list.table, effective),
    order: removed.length || added.length ? { ...order, tree: reordered(order, removed, added) } : order,
    lastEdit: effective.length === 1 ? { from: list.table, key: (effective[0] as Write)[0] } : undefined,
  }
}
