import { current, isDraft } from '../drafts/drafts.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import type { Order } from './order.ts'
import type { Table } from './table.ts'

/** What a state holds under `collection`. This is a stored format: see docs/internals/collection-layout.md. */
export interface Layout<T = unknown> {
  layout: 1
  total: number
  order: Order
  records: Table<T>
  /** Each record's place among those that sort equal, so that `order` can be searched by bisection. */
  ranks: Table<number>
  /** No rank is further from zero. */
  lastRank: number
}

export function emptyLayout<T>(): Layout<T> {
  return { layout: 1, total: 0, order: [], records: {}, ranks: {}, lastRank: 0 }
}

/** Never a draft, so that reading it makes no proxies. */
export function layoutOf<T>(state: unknown): Layout<T> {
  const found = (state as { collection?: Layout<T> } | undefined)?.collection
  const stored = isDraft(found) ? (current(found as object) as Layout<T>) : found
  if (stored?.layout === 1) return stored
  throw stored?.layout
    ? usageError('unknown-layout', `${stored.layout}`)
    : usageError('not-a-collection', describe(state))
}
