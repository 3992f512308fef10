import { describe, isPlain, keyOf, lookUp, type RecordId, usageError } from '@millrace/store'
import type { Client } from '../client/client.ts'
import { mapRecords, type Shape } from './map-records.ts'
import { createRecordReader } from './record-reader.ts'
import { createTracker } from './tracker.ts'
import type { BoundRecords, RecordShape, RecordSlice, RecordTracker } from './types.ts'

function slicesIn(type: string, shape: Shape): RecordSlice[] {
  if (shape?.recordSlice) return [shape.recordSlice]
  if (!isPlain(shape)) throw usageError('bad-records', type)
  return Object.values(shape).flatMap((part) => slicesIn(type, part as Shape))
}

/** Checks a query's `records` option, and gives all that the query does with it. */
export function createShape(type: string, option: unknown): RecordShape {
  const shape = option as Shape
  const slices = [...new Set(slicesIn(type, shape))]
  const listsBySlice = <Item>(): Record<string, Item[]> =>
    Object.fromEntries(slices.map(({ name }) => [name, []]))

  function idOf(record: unknown, slice: RecordSlice): RecordId {
    const id = slice.selectId(record)
    if (typeof id === 'string' || Number.isFinite(id)) return id
    throw usageError('bad-query-record', type, slice.name, describe(record))
  }

  function bind(client: Client): BoundRecords {
    const { host, trackers } = client
    for (const slice of slices)
      if (!trackers.has(slice.name)) trackers.set(slice.name, createTracker(client, slice))

    function confirmed(id: unknown, slice: RecordSlice): unknown {
      const layout = slice.confirmedStateIn(host.liveState())?.collection
      if (!layout) throw usageError('no-query-slice', type, `"${slice.name}"`)
      return lookUp(layout.records, keyOf(id as RecordId))
    }

    return {
      slices,
      split(answer, startedAt) {
        // First, so that a bad record fails the answer before any of it has been noted.
        const data = mapRecords(shape, answer, idOf)
        const changed = listsBySlice()
        const payload = mapRecords(shape, answer, (record, slice) => {
          const id = slice.selectId(record)
          const old = confirmed(id, slice)
          const next = (trackers.get(slice.name) as RecordTracker).resolve(record, keyOf(id), old, startedAt)
          if (next !== old) changed[slice.name]?.push(next)
          return next
        })
        return { payload, data, changed }
      },
      idsIn(data) {
        const ids = listsBySlice<RecordId>()
        mapRecords(shape, data, (id, { name }) => ids[name]?.push(id as RecordId))
        return ids
      },
      confirmedData: (entry) => mapRecords(shape, entry.data, confirmed),
      areLost: ({ holds }) =>
        slices.some(
          ({ name, confirmedStateIn }) =>
            holds?.[name]?.length && !confirmedStateIn(host.liveState())?.collection.total,
        ),
    }
  }

  return {
    bind,
    recordReader: createRecordReader(type, shape, slices, 'records'),
    idReader: createRecordReader(type, shape, slices, 'ranks'),
  }
}
