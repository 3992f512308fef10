import { withoutDrafts } from '../drafts/drafts.ts'
import { freezeInDevelopment } from '../drafts/freeze.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { shallowEqual } from '../selectors/shallow-equal.ts'
import { emptyLayout, type Layout } from './layout.ts'
import { type IsBeyond, idsOf, orderOf, type RecordId, replacingId, sameOrder, withId } from './order.ts'
import { JOIN_AT, keyOf, lookUp, mapValues, type Owned, tableBy, withEntry } from './table.ts'
import { type Trace, writeOf } from './trace.ts'

export interface Rules<T> {
  selectId(record: T): RecordId
  sortComparer: ((a: T, b: T) => number) | undefined
}

/** One operation's changes to a collection. They touch no state: `result` is the next layout. */
export class Revision<T> {
  readonly trace: Trace<T> | undefined
  private readonly rules: Rules<T>
  private readonly base: Layout<T>
  private readonly owned: Owned = new Set()
  private next: Layout<T>

  constructor(base: Layout<T>, rules: Rules<T>, trace?: Trace<T>) {
    this.trace = trace
    this.rules = rules
    this.base = base
    this.next = { ...base }
  }

  get(id: RecordId): T | undefined {
    return lookUp(this.next.records, keyOf(id))
  }

  /** Adds records. `merge` decides when the id is taken, also by one that came earlier in this list. */
  put(records: readonly T[], merge: (old: T, record: T) => T): void {
    const added = new Map<string, T>()
    const isEmpty = !this.next.total
    for (const given of records) {
      const record = withoutDrafts(given)
      const key = keyOf(this.idOf(record))
      this.trace?.accesses.push(writeOf(key, record, merge))
      const old = isEmpty ? undefined : lookUp(this.next.records, key)
      const twin = added.get(key)
      if (old !== undefined) this.replace(old, merge(old, record))
      else added.set(key, twin === undefined ? record : merge(twin, record))
    }
    const { sortComparer } = this.rules
    const sorted = [...added.values()]
    if (sortComparer) sorted.sort(sortComparer)
    if (!isEmpty) for (const record of sorted) this.insert(record, ++this.next.lastRank)
    else if (sorted.length) this.fill(sorted)
  }

  /** `record` takes the place of `old`, under its own id. Another record of that id is removed. */
  replace(old: T, record: T): void {
    if (record === old) return
    const oldId = this.idOf(old)
    const id = this.idOf(record)
    const renamed = `${id}` !== `${oldId}`
    if (renamed) {
      this.remove(id)
      this.trace?.accesses.push({ key: keyOf(oldId) }, { key: keyOf(id) })
    }
    const { next, owned } = this
    const move = this.rules.sortComparer?.(record, old)
    if (move) {
      this.remove(oldId)
      // As in a stable sort, it stays on its side of the records that it now equals.
      this.insert(record, move > 0 ? -++next.lastRank : ++next.lastRank)
      return
    }
    if (id !== oldId) {
      const rank = this.rankOf(oldId)
      next.order = replacingId(next.order, oldId, [id], this.beyond(old, rank), owned)
      this.write(oldId, undefined, undefined)
      this.write(id, record, rank)
    } else next.records = withEntry(next.records, keyOf(id), record, owned)
  }

  remove(id: RecordId): void {
    const old = this.get(id)
    if (old === undefined) return
    const { next } = this
    next.order = replacingId(next.order, id, [], this.beyond(old, this.rankOf(id)), this.owned)
    if (--next.total === JOIN_AT) next.order = idsOf(next.order)
    this.write(id, undefined, undefined)
  }

  clear(): void {
    if (this.trace) this.trace.isOpaque = true
    if (this.next.total) this.next = emptyLayout()
  }

  result(): Layout<T> {
    const { base, next } = this
    if (shallowEqual(base, next)) return base
    if (next.total === base.total && sameOrder(base.order, next.order)) next.order = base.order
    // Also in production: immer would otherwise search every record for drafts.
    return Object.freeze(freezeInDevelopment(next))
  }

  private idOf(record: T): RecordId {
    const id = record == null ? undefined : this.rules.selectId(record)
    if (typeof id === 'string' || Number.isFinite(id)) return id as RecordId
    throw usageError('no-id', describe(record), Number.isNaN(id) ? 'NaN' : describe(id))
  }

  private rankOf(id: RecordId): number {
    return lookUp(this.next.ranks, keyOf(id)) as number
  }

  private beyond(record: T, rank: number): IsBeyond {
    const { sortComparer } = this.rules
    return (id) => (sortComparer?.(this.get(id) as T, record) || this.rankOf(id) - rank) > 0
  }

  private insert(record: T, rank: number): void {
    const id = this.idOf(record)
    this.next.order = withId(this.next.order, id, this.beyond(record, rank), this.owned)
    this.next.total++
    this.write(id, record, rank)
  }

  /** Loads an empty collection from records that are in order. */
  private fill(records: T[]): void {
    const ids = records.map((record) => this.idOf(record))
    const ranks = tableBy(ids.map(keyOf), (index) => index + 1)
    this.next = {
      ...emptyLayout<T>(),
      total: ids.length,
      order: orderOf(ids),
      records: mapValues(ranks, (rank) => records[rank - 1] as T),
      ranks,
      lastRank: ids.length,
    }
  }

  private write(id: RecordId, record: T | undefined, rank: number | undefined): void {
    const { next, owned } = this
    next.records = withEntry(next.records, keyOf(id), record, owned)
    next.ranks = withEntry(next.ranks, keyOf(id), rank, owned)
  }
}
