import type { RecordSlice } from './types.ts'

/** A query's `records` option: a slice, or shapes by field. */
export interface Shape {
  recordSlice?: RecordSlice
}

/**
 * A copy of `value` with `convert` applied wherever `shape` says that a record is. An array stands for its items at
 * any level, and leaves out those that `convert` gives undefined for.
 */
export function mapRecords(
  shape: Shape,
  value: unknown,
  convert: (record: unknown, slice: RecordSlice) => unknown,
): unknown {
  if (value == null) return value
  if (Array.isArray(value))
    return value.map((item) => mapRecords(shape, item, convert)).filter((item) => item !== undefined)
  if (shape.recordSlice) return convert(value, shape.recordSlice)
  if (typeof value !== 'object') return value
  const copy: Record<string, unknown> = { ...value }
  for (const [field, part] of Object.entries(shape))
    if (field in copy) copy[field] = mapRecords(part, copy[field], convert)
  return copy
}
