import type { Layout } from './layout.ts'
import { replacingId, withId } from './order.ts'
import { lookUp, withEntry } from './table.ts'

/**
 * Sets or removes one record of an unsorted collection, whose ids are their own keys. It is for a package that keeps
 * a collection of its own, and must not bring all of `createCollection` into an app.
 */
export function withRecord<T>(layout: Layout<T>, id: string, record: T | undefined): Layout<T> {
  const next = { ...layout, records: withEntry(layout.records, id, record) }
  const rank = lookUp(layout.ranks, id)
  if (!rank === !record) return next
  const isBeyond = (other: unknown): boolean =>
    (lookUp(layout.ranks, other as string) as number) > (rank as number)
  next.order = rank
    ? replacingId(layout.order, id, [], isBeyond, new Set())
    : withId(layout.order, id, isBeyond, new Set())
  next.ranks = withEntry(layout.ranks, id, rank ? undefined : ++next.lastRank)
  next.total += rank ? -1 : 1
  return next
}
