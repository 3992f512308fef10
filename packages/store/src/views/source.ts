// Lets a view read a collection and another view in the same way.

import { changedKeys } from '../collections/changed-keys.ts'
import { collectionSources } from '../collections/collection-selectors.ts'
import type { Layout } from '../collections/layout.ts'
import { idsOf } from '../collections/order.ts'
import type { Rules } from '../collections/revision.ts'
import { entriesOf, isBranch, keyOf, lookUp, type Table } from '../collections/table.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import type { Selector } from '../selectors/selector.ts'
import { compareEntries } from './compare-entries.ts'
import type { Entry, List } from './list.ts'
import { type Compare, sliceOf } from './sorted-tree.ts'

/** A record that differs between two contents. `isSameRecord` means that only its place has changed. */
export interface SourceChange {
  key: string
  /** Undefined if the record has gone. */
  entry: Entry | undefined
  isSameRecord: boolean
}

/** `Content` is a collection's layout or a view's list. */
export interface Source<Content extends object = object> {
  readonly select: Selector<never, Content>
  tableOf(content: Content): Table<unknown>
  /** Sorts entries into the source's order. A new function means that any entry may have moved. */
  compareOf(content: Content): Compare<Entry>
  lineageOf(content: Content): object
  /** With no `before`, every record is a change, and they come in order. */
  changes(before: Content | undefined, after: Content): SourceChange[]
}

const viewSources = /* @__PURE__ */ new WeakMap<object, Source<List>>()
const lineages = /* @__PURE__ */ new WeakMap<object, object>()

/** So many records stand for a collection. They link two states when one action has changed every part of the ranks. */
const SAMPLE = 16

function sampleOf(records: Table<unknown>, into: unknown[] = []): unknown[] {
  if (!isBranch(records)) into.push(...entriesOf(records).map(([, record]) => record))
  else for (const part of records) if (into.length < SAMPLE) sampleOf(part, into)
  return into
}

/** Two layouts that share a part of their ranks, or one of their first records, descend from one state. */
function lineageOfLayout({ ranks, records }: Layout): object {
  const known = lineages.get(ranks)
  if (known) return known
  const parts = [ranks, ...(Array.isArray(ranks) ? ranks : []), ...sampleOf(records)].filter(
    (part): part is object => typeof part === 'object',
  )
  const lineage = lineages.get(parts.find((part) => lineages.has(part)) as object) ?? {}
  for (const part of parts) lineages.set(part, lineage)
  return lineage
}

function collectionSource(
  select: Selector<never, Layout>,
  { selectId, sortComparer }: Rules<unknown>,
): Source<Layout> {
  const byRank: Compare<Entry> = (a, b) => a.rank - b.rank
  const compare = sortComparer ? compareEntries(sortComparer, byRank) : byRank

  function changeOf(key: string, before: Layout | undefined, { records, ranks }: Layout): SourceChange {
    const record = lookUp(records, key)
    const entry =
      record === undefined
        ? undefined
        : { key, id: selectId(record), record, rank: lookUp(ranks, key) as number }
    return { key, entry, isSameRecord: !!before && lookUp(before.records, key) === record }
  }

  return {
    select,
    tableOf: (layout) => layout.records,
    compareOf: () => compare,
    lineageOf: lineageOfLayout,
    changes(before, after) {
      if (!before) return idsOf(after.order).map((id) => changeOf(keyOf(id), before, after))
      const changes: SourceChange[] = []
      changedKeys(before.records, after.records, (key) => changes.push(changeOf(key, before, after)))
      // A record that is removed and added again is the same object, in another place.
      changedKeys(before.ranks, after.ranks, (key) => {
        const change = changeOf(key, before, after)
        if (change.isSameRecord) changes.push(change)
      })
      return changes
    },
  }
}

function listChanges(before: List | undefined, after: List): SourceChange[] {
  const changes: SourceChange[] = []
  function add(key: string): void {
    const entry = lookUp(after.table, key)
    changes.push({
      key,
      entry,
      isSameRecord: !!before && lookUp(before.table, key)?.record === entry?.record,
    })
  }
  if (before && after.lastEdit?.from === before.table) add(after.lastEdit.key)
  else if (before) changedKeys(before.table, after.table, add)
  else for (const { key } of sliceOf(after.order.tree)) add(key)
  return changes
}

/** Makes the view whose `selectAll` this is a source for others. */
export function registerView(selectAll: object, select: Selector<never, List>): void {
  viewSources.set(selectAll, {
    select,
    tableOf: (list) => list.table,
    compareOf: (list) => list.order.compare,
    lineageOf: (list) => list.order.lineage,
    changes: listChanges,
  })
}

/** `owner` is the function that was given `selectors`. */
export function sourceOf(selectors: unknown, owner: string): Source {
  const { selectAll } = Object(selectors)
  const collection = collectionSources.get(selectAll)
  const source = collection
    ? collectionSource(collection.selectLayout, collection.rules)
    : viewSources.get(selectAll)
  if (!source) throw usageError('not-a-view-source', owner, describe(selectors))
  return source
}
