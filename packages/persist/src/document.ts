// The item in the storage. This is a stored format: see docs/persistence.md.
import { isPlain } from '@millrace/store'
import { parse, stringify } from 'devalue'
import { UnusableData, wrapError } from './errors.ts'
import type { PersistOptions } from './types.ts'

const FORMAT = 1

/** One slice as it is stored. */
export interface Entry {
  /** Identifies a write. A later write has a higher stamp. */
  stamp: number
  /** The stamps of the last writes that this entry is based on, newest first. */
  follows?: number[]
  /** The state, as devalue writes it. */
  state: string
  /** The paths of the initial state that the state lacks. */
  deleted: string[][]
}

export type Entries = Map<string, Entry>

export interface StoredDocument {
  version: number
  /** The stamp of the item's first write. It differs if the item was cleared and then written again. */
  created: number | undefined
  entries: Entries
}

/** The time in milliseconds, plus a random fraction so that two tabs never get the same stamp. */
export const nextStamp = (previous = 0): number =>
  Math.max(Date.now(), Math.floor(previous) + 1) + Math.random()

export function unusableDataError(what: string, cause?: unknown): UnusableData {
  const message = `The stored state ${what}`
  return cause === undefined
    ? new UnusableData(`${message}.`)
    : new UnusableData(wrapError(message, cause).message, { cause })
}

export function parseEntryState(name: string, entry: Entry): unknown {
  try {
    return parse(entry.state)
  } catch (error) {
    throw unusableDataError(`of "${name}" is damaged`, error)
  }
}

function isEntry(value: unknown): value is Entry {
  const { stamp, follows = [], state, deleted } = Object(value)
  return (
    typeof stamp === 'number' &&
    Array.isArray(follows) &&
    typeof state === 'string' &&
    Array.isArray(deleted) &&
    deleted.every(Array.isArray)
  )
}

function migrate(entries: Entries, from: number, { version = 1, migrations = {} }: PersistOptions): Entries {
  let state = Object.fromEntries([...entries].map(([name, entry]) => [name, parseEntryState(name, entry)]))
  let next = from + 1
  try {
    for (; next <= version; next++) {
      const migration = migrations[next]
      if (!migration) throw new Error(`there is no migrations[${next}]`)
      const result = migration(state)
      if (!isPlain(result)) throw new Error('a migration must return the next state, and not a promise')
      state = result
    }
    const kept = Object.entries(state).filter(([, value]) => value !== undefined)
    return new Map(
      kept.map(([name, value]) => {
        const { stamp, deleted = [] } = entries.get(name) ?? {}
        return [name, { stamp: nextStamp(stamp), state: stringify(value), deleted }]
      }),
    )
  } catch (error) {
    throw unusableDataError(`cannot be migrated to version ${Math.min(next, version)}`, error)
  }
}

export function parseDocument(text: string): StoredDocument {
  let document: Record<string, unknown>
  try {
    document = Object(JSON.parse(text))
  } catch {
    // The parser's message would quote the user's data.
    throw unusableDataError('is cut off, or is not JSON')
  }
  const { millrace: format, version, created, slices } = document
  if (typeof format !== 'number') throw unusableDataError('was not written by Millrace')
  if (format > FORMAT) throw unusableDataError(`is in format ${format}, which needs a newer Millrace`)
  const hasHeader = Number.isInteger(version) && typeof (created ?? 0) === 'number'
  if (!hasHeader || !isPlain(slices) || !Object.values(slices).every(isEntry))
    throw unusableDataError('is damaged')
  return { version, created, entries: new Map(Object.entries(slices)) } as StoredDocument
}

/** Parses the item and migrates it to the app's version. With no text, returns an empty item. */
export function readDocument(
  text: string | undefined,
  options: PersistOptions,
): StoredDocument & { migrated: boolean } {
  const { version = 1 } = options
  if (text === undefined) return { version, created: undefined, entries: new Map(), migrated: false }
  const { version: stored, created, entries } = parseDocument(text)
  if (stored > version)
    throw unusableDataError(`has version ${stored}, which is newer than this app’s ${version}`)
  const migrated = stored < version
  return { version, created, entries: migrated ? migrate(entries, stored, options) : entries, migrated }
}

export function writeDocument({ version, created, entries }: StoredDocument): string {
  return JSON.stringify({ millrace: FORMAT, version, created, slices: Object.fromEntries(entries) })
}
