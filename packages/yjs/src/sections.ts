// How a slice is laid out in a document. This is a stored format: see docs/internals/yjs-document.md.
import {
  type CollectionSource,
  changedIds,
  collectionSources,
  isPlain,
  sliceStateIn as ownValue,
} from '@millrace/store'
import { pathError } from './errors.ts'
import { changedEntries, copyFields } from './json.ts'
import { addField, append, type FieldPatch, type SlicePatch } from './received.ts'
import type { Fields, Sharing, SliceToSync } from './types.ts'
import { UNDO_FLAGS } from './undo.ts'
import { type Doc, YMap } from './yjs.ts'

/**
 * A slice's records, or its plain fields: values by key, in the store and in one map of the document. The map is at
 * the top level, where the maps of two clients merge. Of two nested maps under one key, Yjs keeps only one.
 */
export interface Section<Value = unknown> {
  readonly map: YMap<unknown>
  /** The room's value under each key where the store may hold another. */
  readonly unsynced: Map<string, unknown>
  shares(key: string): boolean
  /** The shared keys whose values are not identical. With no `before`, all keys. */
  changedKeys(before: Fields | undefined, after: Fields): string[]
  get(state: Fields, key: string): Value | undefined
  /** A copy of a value that may be shared. Throws for any other. */
  checked(key: string, value: unknown): Value | undefined
  /** The room's value. Throws if that is malformed. */
  read(key: string): Value | undefined
  /** What the store holds if the room's value is malformed. */
  fallback?(key: string): Value
  write(key: string, value: Value | undefined, old: Value | undefined): void
  patch(patch: SlicePatch, key: string, value: Value | undefined, old: Value | undefined): void
}

/** Only `true` passes, since a promise or the result of a `safeParse` is truthy whatever the data. */
function validateAt(path: string, isValid: () => unknown): void {
  let cause: unknown
  try {
    if (isValid() === true) return
  } catch (error) {
    cause = error
  }
  throw pathError('invalid', path, cause)
}

export function fieldsSection(doc: Doc, { name, reducer }: SliceToSync, initial: Fields): Section {
  const { collection, local, validateField = () => true } = reducer.sharing
  const map = doc.getMap(`millrace/${name}/fields`)
  const shares = (key: string): boolean =>
    key !== UNDO_FLAGS && !(collection && key === 'collection') && !local?.includes(key)
  const fallback = (key: string): unknown => ownValue(initial, key)

  function checked(key: string, given: unknown): unknown {
    const value = ownValue(copyFields([[key, given]], name), key)
    validateAt(`${name}.${key}`, () => validateField(key, value))
    return value
  }

  return {
    map,
    unsynced: new Map(),
    shares,
    changedKeys: (before, after) =>
      Object.keys({ ...initial, ...before, ...after }).filter(
        (key) => shares(key) && (!before || before[key] !== after[key]),
      ),
    get: ownValue,
    checked,
    read: (key) => (map.has(key) ? checked(key, map.get(key)) : fallback(key)),
    fallback,
    // A deleted field is stored as undefined, since a missing one has its initial value.
    write: (key, value) => map.set(key, value),
    patch: addField,
  }
}

export function recordsSection(
  doc: Doc,
  { name, reducer }: SliceToSync,
  collection: NonNullable<Sharing['collection']>,
): Section<Fields> {
  const { validate = () => true } = reducer.sharing
  const { selectId, sortComparer } = (
    collectionSources.get(collection.getSelectors().selectAll) as CollectionSource
  ).rules
  const map = doc.getMap(`millrace/${name}/records`)

  function copyRecord(key: string, entries: Iterable<[string, unknown]> | false): Fields {
    const path = `${name}.${key}`
    const record = (entries && copyFields(entries, path)) as Fields
    validateAt(path, () => {
      const id = record && selectId(record)
      if ((typeof id === 'number' ? `${id}` : id) !== key) return
      // A record that makes the comparer throw would make the reducer refuse all that arrives with it.
      sortComparer?.(record, record)
      return validate(record)
    })
    return record
  }

  return {
    map,
    unsynced: new Map(),
    shares: () => true,
    changedKeys: changedIds,
    get: collection.getOne,
    checked: (key, record) =>
      record === undefined ? record : copyRecord(key, isPlain(record) && Object.entries(record)),
    read(key) {
      const stored = map.get(key)
      if (map.has(key)) return copyRecord(key, stored instanceof YMap && stored)
    },
    write(key, record, old) {
      const stored = map.get(key)
      if (!record) map.delete(key)
      else if (!old) map.set(key, new YMap(Object.entries(record)))
      else if (stored instanceof YMap)
        for (const [field, value] of changedEntries(old, record)) {
          if (value === undefined) stored.delete(field)
          else stored.set(field, value)
        }
    },
    patch(patch, id, record, old) {
      if (!record) return append(patch, 'removed', id)
      if (!old) return append(patch, 'added', record)
      const update: FieldPatch & { id: string } = { id }
      for (const [field, value] of changedEntries(old, record)) addField(update, field, value)
      append(patch, 'updated', update)
    },
  }
}
