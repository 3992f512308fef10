import { UnusableData } from '../errors.ts'
import { FORMAT_ROWS, itemText } from '../format/document.ts'
import { wholeEntry } from '../format/entry.ts'
import type { PersistStorage } from '../types.ts'
import { openBackups } from './backups.ts'
import { type Database, openDatabase, resultOf } from './database.ts'
import { rowDocuments, rowsUnder } from './row-documents.ts'

const databases: WeakMap<PersistStorage['setItem'], Database> = new WeakMap()

/**
 * The database behind an `indexedDbStorage()`. A wrapper that replaces `setItem`, for example to encrypt, has none,
 * so that nothing is ever stored around it.
 */
export const databaseOf = (storage: PersistStorage): Database | undefined => databases.get(storage.setItem)

/**
 * IndexedDB as a storage, or undefined where there is none. `persist` writes only what has changed to it.
 * @example persist({ key: 'app', storage: indexedDbStorage(), slices: [drafts] })
 */
export function indexedDbStorage(name = 'millrace'): PersistStorage | undefined {
  if (typeof indexedDB === 'undefined') return undefined
  const database = openDatabase(name)

  /** An item that has rows is given as one text, which `setItem` can put back. */
  async function getItem(key: string): Promise<string | undefined> {
    let text = await database.transact('readonly', (items) => resultOf<string | undefined>(items.get(key)))
    if (!`${text}`.startsWith(`{"millrace":${FORMAT_ROWS},`)) return text
    try {
      await rowDocuments(database, key).read((stored) => {
        const entries = [...(stored?.entries ?? [])].map(
          ([name, entry]) => [name, wholeEntry(name, entry)] as const,
        )
        text = stored && itemText({ ...stored, entries: new Map(entries) })
      })
    } catch (error) {
      // Of damaged data, the item itself is all that there is to look at.
      if (!(error instanceof UnusableData)) throw error
    }
    return text
  }

  const storage: PersistStorage = {
    getItem,
    setItem: (key, text) =>
      database.transact('readwrite', (items) => {
        items.delete(rowsUnder(key))
        items.put(text, key)
      }),
    removeItem(key) {
      const backups = openBackups(name, key)
      backups.remove(backups.names())
      return rowDocuments(database, key).remove()
    },
  }
  databases.set(storage.setItem, database)
  return storage
}
