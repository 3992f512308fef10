// Patches are part of two stored formats: see docs/internals/patches.md.
import type { RecordId } from '../collections/order.ts'

/** A key that is removed, or a key and the change of its value. */
export type KeyChange = [key: unknown] | [key: unknown, patch: Patch]

/** A part of the new list: a new item, a run of old items, or one old item that has changed. */
export type Segment = [item: unknown] | [start: number, count: number] | [index: number, patch: Patch]

/** An edit of a list. It finds its item by an index, and by that item's id or the hash of its content. */
export type ListEdit =
  | [kind: 'remove', index: number, name: string | number]
  | [kind: 'change', index: number, name: string | number, patch: Patch]
  | [kind: 'insert', afterIndex: number, name: string | number, items: unknown[]]

/** An id, and the id that it now follows. */
export type Link = [id: RecordId, previous: RecordId | null]

/** The difference between two values. */
export type Patch =
  | [kind: 'set', value: unknown]
  | [kind: 'keys', changes: KeyChange[], order?: Patch]
  | [kind: 'edits', length: number, edits: ListEdit[]]
  | [kind: 'items', segments: Segment[]]
  | [kind: 'append', items: unknown[]]
  | [kind: 'records', records: KeyChange[], ranks: KeyChange[], lastRank: number, order: OrderPatch]

export type OrderPatch = Patch | [kind: 'links', links: Link[]] | undefined

/**
 * - `'exact'`: the patch rebuilds the value exactly, even the trees inside a collection.
 * - `'records'`: a collection is patched record by record, so no unchanged record is ever part of the patch.
 * - `'mergeable'`: the same, and the patch relies on no index. It can be applied to a value that has changed since.
 */
export type PatchMode = 'exact' | 'records' | 'mergeable'
