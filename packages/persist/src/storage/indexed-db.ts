import { UnusableData } from '../errors.ts'
import { FORMAT_ROWS, wholeText } from '../format/document.ts'
import type { PersistStorage } from '../types.ts'
import { type Backups, openBackups } from './backups.ts'
import { type Database, openDatabase, resultOf } from './database.ts'
import { rowDocuments, rowsUnder } from './row-documents.ts'

const originals: WeakMap<PersistStorage['setItem'], [Database, PersistStorage]> = new WeakMap()

/** The database behind an `indexedDbStorage()`. A wrapper that replaces any method has none, so that it gets every call. */
export function databaseOf(storage: PersistStorage): Database | undefined {
  const [database, own] = originals.get(storage.setItem) ?? []
  return storage.getItem === own?.getItem && storage.removeItem === own.removeItem ? database : undefined
}

/** A wrapper that replaces `setItem`, for example to encrypt, gets no backups, so that nothing is stored around it. */
export function backupsOf(storage: PersistStorage, key: string): Backups | undefined {
  const [database] = originals.get(storage.setItem) ?? []
  return database && openBackups(database.name, key)
}

/**
 * IndexedDB as a storage, or undefined where there is none. `persist` writes only what has changed to it.
 * @example persist({ key: 'app', storage: indexedDbStorage(), slices: [cards] })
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
        text = stored && wholeText(stored)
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
  originals.set(storage.setItem, [database, { ...storage }])
  return storage
}
