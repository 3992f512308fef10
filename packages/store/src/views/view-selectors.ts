import { changedKeys } from '../collections/changed-keys.ts'
import { checkedKey } from '../collections/collection-selectors.ts'
import type { RecordId } from '../collections/order.ts'
import { createRecordList } from '../collections/record-list.ts'
import { lookUp, type Table } from '../collections/table.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { derive, type Selector } from '../selectors/selector.ts'
import { selectorFamily } from '../selectors/selector-family.ts'
import { weakFamily } from '../selectors/weak-family.ts'
import { stableArray } from './incremental.ts'
import { type Entry, indexOf, type List, type Order } from './list.ts'
import { sliceOf } from './sorted-tree.ts'
import { registerView } from './source.ts'
import type { View } from './types.ts'

export type AnyView = View<never, unknown>

function checkedIndex(index: number): number {
  if (typeof index === 'number' && !Number.isNaN(index)) return Math.max(index, 0)
  throw usageError('not-an-index', Number.isNaN(index) ? 'NaN' : describe(index))
}

/** Whatever has to do with places reads only the order, so an edit that moves nothing costs it nothing. */
export function viewOf(selectList: Selector<never, List>): AnyView {
  const selectOrder: Selector<never, Order> = derive([selectList], (list: List) => list.order)
  const selectTable = derive([selectList], (list: List) => list.table, { changedKeys })
  const idsBetween = (start?: number, end?: number): Selector<never, RecordId[]> =>
    stableArray(selectOrder, ({ tree }) => sliceOf(tree, start, end).map(({ id }) => id))

  const selectIds = idsBetween()
  const selectAll = derive(
    [selectIds, selectTable],
    createRecordList((entry: Entry) => entry.record),
  )
  // The index takes two selectors of one key of a table for the same, so the entries get a table selector of their own.
  const entries = selectorFamily(
    derive([selectList], (list: List) => list.table, { changedKeys }),
    lookUp,
  )
  const records = selectorFamily(
    selectTable,
    (table: Table<Entry>, key: string) => lookUp(table, key)?.record,
  )
  const ranges = weakFamily((range: string) => idsBetween(...range.split(':').map(Number)))
  const indexes = weakFamily((key: string) =>
    derive([entries(key), selectOrder], (entry: Entry | undefined, order: Order) =>
      entry ? indexOf(order, entry) : -1,
    ),
  )
  registerView(selectAll, selectList)

  return {
    selectAll,
    selectIds,
    selectTotal: derive([selectOrder], (order: Order) => order.tree.size),
    byId: (id) => records(checkedKey(id)),
    selectRange: (start, end) => ranges(`${Math.floor(checkedIndex(start))}:${Math.ceil(checkedIndex(end))}`),
    selectIndexOf: (id) => indexes(checkedKey(id)),
  }
}
