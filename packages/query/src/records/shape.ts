import { describe, isPlain, keyOf, lookUp, type RecordId, usageError } from '@millrace/store'
import { entryIn } from '../cache/query-cache.ts'
import type { Client } from '../client/client.ts'
import { now } from '../client/timers.ts'
import { checkSlices } from './check-slices.ts'
import { mapRecords, type Shape } from './map-records.ts'
import { createRecordReader } from './record-reader.ts'
import { createTracker } from './tracker.ts'
import type { BoundRecords, RecordShape, RecordSlice, RecordTracker } from './types.ts'

function slicesIn(type: string, shape: Shape): Shape[] {
  if (shape?.recordSlice) return [shape]
  if (!isPlain(shape)) throw usageError('bad-records', type)
  return Object.values(shape).flatMap((part) => slicesIn(type, part as Shape))
}

/** Checks a query's `records` option, and gives all that the query does with it. */
export function createShape(type: string, option: unknown): RecordShape {
  const shape = option as Shape
  const given = [...new Set(slicesIn(type, shape))]
  const slices = [...new Set(given.map(({ recordSlice }) => recordSlice as RecordSlice))]
  const listsBySlice = <Item>(): Record<string, Item[]> =>
    Object.fromEntries(slices.map(({ name }) => [name, []]))

  function idOf(record: unknown, slice: RecordSlice): RecordId {
    const id = slice.selectId(record)
    if (typeof id === 'string' || Number.isFinite(id)) return id
    throw usageError('bad-query-record', type, slice.name, describe(record))
  }

  function bind(client: Client): BoundRecords {
    const { host, trackers } = client
    checkSlices(client, type, given)
    for (const slice of slices)
      if (!trackers.has(slice.name)) trackers.set(slice.name, createTracker(client, slice))

    const trackerOf = ({ name }: RecordSlice): RecordTracker => trackers.get(name) as RecordTracker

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
          const next = trackerOf(slice).resolve(record, keyOf(id), old, startedAt, typeof data === 'object')
          if (next !== old) changed[slice.name]?.push(next)
          return next
        })
        return { payload, data, changed }
      },
      describeFailure({ slot, startedAt }, { status }) {
        const id = entryIn(client.cache(), slot.key)?.data as RecordId | object | undefined
        if (!shape.recordSlice || id === undefined || typeof id === 'object') return
        if ((status === 404 || status === 410) && trackerOf(shape.recordSlice).noteGone(keyOf(id), startedAt))
          return { entry: { query: type, arg: slot.arg, data: undefined, updatedAt: now(), isInvalid: true } }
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
