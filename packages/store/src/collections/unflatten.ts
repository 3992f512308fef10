import { emptyLayout, type Layout } from './layout.ts'
import { orderOf, type RecordId } from './order.ts'
import { keyOf, tableBy } from './table.ts'

const isId = (id: unknown): id is RecordId => typeof id === 'string' || Number.isFinite(id)

/**
 * The layout that holds these records, by key, in this order. Its ranks start anew, which no selector can tell.
 * Undefined unless each id has one record, and each record one id.
 */
export function unflattenLayout(order: unknown[], records: Map<string, unknown>): Layout | undefined {
  if (!order.every(isId)) return undefined
  const keys = order.map(keyOf)
  const total = records.size
  if (keys.length !== total || new Set(keys).size !== total) return undefined
  if (keys.some((key) => records.get(key) === undefined)) return undefined
  // Frozen, so that immer does not search every record for drafts.
  return Object.freeze({
    ...emptyLayout(),
    total,
    order: orderOf(order),
    records: tableBy(keys, (index) => records.get(keys[index] as string)),
    ranks: tableBy(keys, (index) => index + 1),
    lastRank: total,
  })
}
