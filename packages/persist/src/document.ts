// The one item in the storage. This is a stored format: see docs/persistence.md.
import { parse, stringify } from 'devalue'
import { isPlain } from './defaults.ts'
import { failure, UnusableData } from './errors.ts'
import type { PersistOptions } from './types.ts'

const FORMAT = 1

/** One slice as it is stored. */
export interface Entry {
  /** Tells one write from another. A later one has a higher stamp. */
  stamp: number
  /** The stamps of the last writes that this one builds on, newest first. */
  follows?: number[]
  /** The state, as devalue writes it. */
  state: string
  /** The paths of the initial state that the state lacks. */
  deleted: string[][]
}

export type Entries = Map<string, Entry>

/** Milliseconds, with a random fraction for two tabs that write in the same one. */
export const stampAfter = (previous = 0): number =>
  Math.max(Date.now(), Math.floor(previous) + 1) + Math.random()

export function unusable(what: string, cause?: unknown): UnusableData {
  const message = `The stored state ${what}`
  return cause === undefined
    ? new UnusableData(`${message}.`)
    : new UnusableData(failure(message, cause).message, { cause })
}

export function stateOf(name: string, entry: Entry): unknown {
  try {
    return parse(entry.state)
  } catch (error) {
    throw unusable(`of "${name}" is damaged`, error)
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
  let state = Object.fromEntries([...entries].map(([name, entry]) => [name, stateOf(name, entry)]))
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
        return [name, { stamp: stampAfter(stamp), state: stringify(value), deleted }]
      }),
    )
  } catch (error) {
    throw unusable(`cannot be migrated to version ${Math.min(next, version)}`, error)
  }
}

export function readDocument(text: string, options: PersistOptions): { entries: Entries; migrated: boolean } {
  let document: Record<string, unknown>
  try {
    document = Object(JSON.parse(text))
  } catch {
    // The parser's message would quote the user's data.
    throw unusable('is cut off, or is not JSON')
  }
  const { millrace: format, version, slices } = document
  const { version: ownVersion = 1 } = options
  if (typeof format !== 'number') throw unusable('was not written by Millrace')
  if (format > FORMAT) throw unusable(`is in format ${format}, which needs a newer Millrace`)
  if (!Number.isInteger(version) || !isPlain(slices) || !Object.values(slices).every(isEntry)) {
    throw unusable('is damaged')
  }
  const stored = version as number
  if (stored > ownVersion)
    throw unusable(`has version ${stored}, which is newer than this app’s ${ownVersion}`)
  const entries = new Map(Object.entries(slices)) as Entries
  const migrated = stored < ownVersion
  return { entries: migrated ? migrate(entries, stored, options) : entries, migrated }
}

export function writeDocument(entries: Entries, { version = 1 }: PersistOptions): string {
  return JSON.stringify({ millrace: FORMAT, version, slices: Object.fromEntries(entries) })
}
