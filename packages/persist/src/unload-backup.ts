// An unloading page cannot wait for an asynchronous read, and writing without a read could overwrite what other
// tabs have saved. So the page writes its unsaved slices to a backup, which the next read merges into the item.
// Backups go to localStorage, because Chromium often drops an IndexedDB write that starts during unload.
import {
  type Entry,
  nextStamp,
  parseDocument,
  type StoredDocument,
  unusableDataError,
  writeDocument,
} from './document.ts'
import type { PersistStorage } from './types.ts'

/** Part of the stored format, so the text cannot change. */
export const UNLOAD_BACKUP_PREFIX = 'millrace:parting:'

/**
 * Keyed by `setItem`. A wrapper that replaces `setItem`, for example to encrypt, gets no backup writer, so its data
 * is never stored unencrypted.
 */
export const unloadBackupWriters: WeakMap<PersistStorage['setItem'], (key: string, text: string) => void> =
  new WeakMap()

export interface UnloadBackups {
  /** Throws if a backup cannot be parsed. */
  read(): StoredDocument[]
  /** Removes the backups that were found, and keeps any that were written later. */
  remove(): void
}

const prefixOf = (database: string, key: string): string =>
  UNLOAD_BACKUP_PREFIX + JSON.stringify([database, key])

export function writeUnloadBackup(database: string, key: string, text: string): void {
  localStorage.setItem(prefixOf(database, key) + nextStamp(), text)
}

function readUnloadBackup(name: string): StoredDocument[] {
  const text = localStorage.getItem(name)
  try {
    return text === null ? [] : [parseDocument(text)]
  } catch (error) {
    throw unusableDataError(`under ${name} in localStorage cannot be used`, error)
  }
}

export function findUnloadBackups(database: string, key: string): UnloadBackups {
  const prefix = prefixOf(database, key)
  let names: string[] = []
  try {
    names = Object.keys(localStorage).filter((name) => name.startsWith(prefix))
  } catch {
    // localStorage is missing or forbidden, as in a worker. IndexedDB may still work.
  }
  return {
    read: () => names.sort().flatMap(readUnloadBackup),
    remove() {
      for (const name of names) localStorage.removeItem(name)
    },
  }
}

const buildsOn = ({ follows = [] }: Entry, stored: Entry | undefined): boolean =>
  !stored || follows.includes(stored.stamp)

function mergeBackup(item: StoredDocument | undefined, backup: StoredDocument): StoredDocument | undefined {
  const wasCleared = backup.created !== undefined && backup.created !== item?.created
  if (wasCleared) return item
  if (!item) return { ...backup, created: [...backup.entries.values()][0]?.stamp }
  if (item.version !== backup.version) return item
  const mergeable = [...backup.entries].filter(([name, entry]) => buildsOn(entry, item.entries.get(name)))
  return { ...item, entries: new Map([...item.entries, ...mergeable]) }
}

/**
 * Merges the backups into the item. A slice is skipped if another tab saved it after the backup's page last read it.
 * Merging the same backup twice changes nothing. Throws if the item cannot be parsed.
 */
export function mergeUnloadBackups(text: string | undefined, backups: StoredDocument[]): string | undefined {
  const item = text === undefined ? undefined : parseDocument(text)
  const merged = backups.reduce(mergeBackup, item)
  return merged && writeDocument(merged)
}
