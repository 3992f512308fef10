import { isPlain } from '@millrace/store'
import { parse, stringify } from 'devalue'
import { unusableDataError } from '../errors.ts'
import type { PersistOptions } from '../types.ts'
import type { StoredDocument } from './document.ts'
import { contentOf, type Entry, nextStamp } from './entry.ts'

/** The document in the app's version. Returns `document` itself if it has that version already. */
export function migrate(
  document: StoredDocument,
  { version = 1, migrations = {} }: PersistOptions,
): StoredDocument {
  if (document.version === version) return document
  if (document.version > version)
    throw unusableDataError(`has version ${document.version}, which is newer than this app’s ${version}`)
  const contents = new Map([...document.entries].map(([name, entry]) => [name, contentOf(name, entry)]))

  function entryOf(name: string, value: unknown): Entry {
    const old = document.entries.get(name) ?? { stamp: 0, follows: [], deleted: [], writers: [], since: 0 }
    const part = { text: stringify(value), events: contents.get(name)?.events || undefined }
    return { ...old, stamp: nextStamp(old.stamp), parts: [part] }
  }

  // A copy, since a migration may mutate what it gets, and may have to run again.
  let state = Object.fromEntries([...contents].map(([name, { value }]) => [name, parse(stringify(value))]))
  let next = document.version + 1
  try {
    for (; next <= version; next++) {
      const migration = migrations[next]
      if (!migration) throw new Error(`there is no migrations[${next}]`)
      const result = migration(state)
      if (!isPlain(result)) throw new Error('a migration must return the next state, and not a promise')
      state = result
    }
    const kept = Object.entries(state).filter(([, value]) => value !== undefined)
    return {
      ...document,
      version,
      entries: new Map(kept.map(([name, value]) => [name, entryOf(name, value)])),
    }
  } catch (error) {
    throw unusableDataError(`cannot be migrated to version ${Math.min(next, version)}`, error)
  }
}
