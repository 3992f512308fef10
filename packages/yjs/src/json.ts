import { isPlain, sliceStateIn as ownValue } from '@millrace/store'
import { pathError } from './errors.ts'
import type { Fields } from './types.ts'

/** A copy of an object, without its undefined fields. Throws, with the path, unless all of it is JSON. */
export const copyFields = (entries: Iterable<[string, unknown]>, path: string, depth = 0): Fields => {
  const copy: Fields = {}
  for (const [key, value] of entries) {
    // Yjs decodes `__proto__` as a prototype, and reads `constructor` to tell what a value is.
    if (/^(__proto__|constructor)$|[\ud800-\udfff]/u.test(key)) throw pathError('not-json', `${path}.${key}`)
    if (value !== undefined) copy[key] = copyValue(value, `${path}.${key}`, depth + 1)
  }
  return copy
}

function copyValue(value: unknown, path: string, depth: number): unknown {
  const MAX_DEPTH = 64
  // Yjs sends U+FFFD in place of half a character, as `slice` leaves of an emoji.
  if (typeof value === 'string') return value.replace(/[\ud800-\udfff]/gu, '\ufffd')
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value
  if (depth <= MAX_DEPTH) {
    // `Array.from` visits holes too.
    if (Array.isArray(value))
      return Array.from(value, (item, at) => copyValue(item, `${path}.${at}`, depth + 1))
    if (isPlain(value)) return copyFields(Object.entries(value), path, depth)
  }
  throw pathError('not-json', path)
}

/** `json` is a checked copy, and `other` can be anything. An undefined field equals a missing one. */
export const isEqual = (json: unknown, other: unknown): boolean =>
  json === other ||
  (Array.isArray(json)
    ? Array.isArray(other) &&
      json.length === other.length &&
      json.every((item, at) => isEqual(item, other[at]))
    : isPlain(json) && isPlain(other) && !changedEntries(other, json).length)

/** The fields of `after` that differ from those of `before`. A deleted field has the value undefined. */
export const changedEntries = (before: Fields, after: Fields): [string, unknown][] =>
  Object.keys({ ...before, ...after })
    .map((key): [string, unknown] => [key, ownValue(after, key)])
    .filter(([key, value]) => !isEqual(value, ownValue(before, key)))
