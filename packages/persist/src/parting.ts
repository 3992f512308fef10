// A page that goes away cannot wait for an asynchronous read, and a write without one could put back an old copy
// of what other tabs have saved. So it leaves its changes as a parting, for the next read to merge. Partings are in
// localStorage, because Chromium often drops an IndexedDB write that starts so late.
import {
  type Entry,
  parseDocument,
  type StoredDocument,
  stampAfter,
  unusable,
  writeDocument,
} from './document.ts'
import type { PersistStorage } from './types.ts'

export const PARTING_PREFIX = 'millrace:parting:'

/** Keyed by `setItem`, so that a wrapper which replaces it, to encrypt for example, is never gone around. */
export const partingWriters: WeakMap<PersistStorage['setItem'], (key: string, text: string) => void> =
  new WeakMap()

export interface Partings {
  /** Throws if one cannot be used. */
  read(): StoredDocument[]
  /** Leaves those that have come since. */
  remove(): void
}

const prefixOf = (database: string, key: string): string => PARTING_PREFIX + JSON.stringify([database, key])

export function writeParting(database: string, key: string, text: string): void {
  localStorage.setItem(prefixOf(database, key) + stampAfter(), text)
}

function readParting(name: string): StoredDocument[] {
  const text = localStorage.getItem(name)
  try {
    return text === null ? [] : [parseDocument(text)]
  } catch (error) {
    throw unusable(`under ${name} in localStorage cannot be used`, error)
  }
}

export function findPartings(database: string, key: string): Partings {
  const prefix = prefixOf(database, key)
  let names: string[] = []
  try {
    names = Object.keys(localStorage).filter((name) => name.startsWith(prefix))
  } catch {
    // Where localStorage is missing or forbidden, as in a worker, IndexedDB may work all the same.
  }
  return {
    read: () => names.sort().flatMap(readParting),
    remove() {
      for (const name of names) localStorage.removeItem(name)
    },
  }
}

const buildsOn = ({ follows = [] }: Entry, stored: Entry | undefined): boolean =>
  !stored || follows.includes(stored.stamp)

function merge(item: StoredDocument | undefined, parting: StoredDocument): StoredDocument | undefined {
  const wasCleared = parting.created !== undefined && parting.created !== item?.created
  if (wasCleared) return item
  if (!item) return { ...parting, created: [...parting.entries.values()][0]?.stamp }
  if (item.version !== parting.version) return item
  const fitting = [...parting.entries].filter(([name, entry]) => buildsOn(entry, item.entries.get(name)))
  return { ...item, entries: new Map([...item.entries, ...fitting]) }
}

/**
 * The item with each slice of the partings that replaces nothing unseen. Merging one twice changes nothing. Throws if
 * the item cannot be used.
 */
export function withPartings(text: string | undefined, partings: StoredDocument[]): string | undefined {
  const item = text === undefined ? undefined : parseDocument(text)
  const merged = partings.reduce(merge, item)
  return merged && writeDocument(merged)
}
