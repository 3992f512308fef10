import {
  changedKeys,
  derive,
  keyOf,
  type Layout,
  lookUp,
  type RecordId,
  reuse,
  shallowEqual,
  type Table,
} from '@millrace/store'
import { selectCache } from '../cache/query-cache.ts'
import { type Reader, type Snapshot, visitChangedEntries } from '../cache/select-result.ts'
import type { CacheState, Entry } from '../cache/state.ts'
import { type Holders, updateHolders } from './holders.ts'
import { mapRecords, type Shape } from './map-records.ts'
import type { RecordSlice } from './types.ts'

interface RecordSnapshot extends Snapshot {
  /** One for each slice. */
  tables: Table<unknown>[]
  /** Only in a store's selector index, which passes them on from each snapshot to the next. */
  holders?: Holders[]
}

/**
 * Reads entries whose records are in slices. With `'records'` it gives the records. With `'ranks'` it gives the ids of
 * the records that exist: that table of a collection stays the same when a record is edited.
 */
export function createRecordReader(
  type: string,
  shape: Shape,
  slices: RecordSlice[],
  part: 'records' | 'ranks',
): Reader {
  const inputs = [
    selectCache,
    ...slices.map((slice) => derive([slice.selectLayout], (layout: Layout) => layout[part])),
  ]

  function update(
    last: Partial<RecordSnapshot> | undefined,
    cache: CacheState,
    ...tables: Table<unknown>[]
  ): RecordSnapshot {
    const before = last?.cache?.collection.records ?? {}
    const holders = slices.map(({ name }, at) => {
      const ofSlice: Holders = last?.holders?.[at] ?? new Map()
      const idsOf = (entry: Entry): RecordId[] | undefined =>
        entry.query === type ? entry.holds?.[name] : undefined
      updateHolders(ofSlice, idsOf, before, cache.collection.records)
      return ofSlice
    })
    return { cache, tables, holders }
  }

  /** An edited record wakes only the entries that hold it. */
  function visitChanged(before: RecordSnapshot, after: RecordSnapshot, visit: (key: string) => void): void {
    visitChangedEntries(before, after, visit)
    after.tables.forEach((table, at) => {
      changedKeys(before.tables[at] ?? {}, table, (key) => after.holders?.[at]?.get(key)?.forEach(visit))
    })
  }

  function createRead(): (entry: Entry, snapshot: RecordSnapshot) => unknown {
    let last: { given: unknown; tables: Table<unknown>[]; data: unknown } | undefined
    return ({ data: given }, { tables }) => {
      if (last && last.given === given && shallowEqual(last.tables, tables)) return last.data
      const data = mapRecords(shape, given, (id, slice) => {
        const found = lookUp(tables[slices.indexOf(slice)] as Table<unknown>, keyOf(id as RecordId))
        return part === 'records' || found === undefined ? found : id
      })
      last = { given, tables, data: reuse(last?.data, data) }
      return last.data
    }
  }

  const snapshotOf = (cache: CacheState, ...tables: Table<unknown>[]): RecordSnapshot => ({ cache, tables })
  const selectSnapshot = derive<unknown, RecordSnapshot>(inputs, snapshotOf, {
    update,
    changedKeys: visitChanged,
  })
  return { selectSnapshot, createRead }
}
