import type { PersistStorage } from '../types.ts'
import {
  findUnloadBackups,
  mergeUnloadBackups,
  unloadBackupWriters,
  writeUnloadBackup,
} from '../unload-backup.ts'
import { type Database, openDatabase, resultOf } from './database.ts'

const databases: WeakMap<PersistStorage['setItem'], Database> = new WeakMap()

/**
 * The database behind an `indexedDbStorage()`. A wrapper that replaces `setItem`, for example to encrypt, has none,
 * so that nothing is ever stored around it.
 */
export const databaseOf = (storage: PersistStorage): Database | undefined => databases.get(storage.setItem)

/**
 * IndexedDB as a storage, or undefined where there is none.
 * @example persist({ key: 'app', storage: indexedDbStorage(), slices: [drafts] })
 */
export function indexedDbStorage(name = 'millrace'): PersistStorage | undefined {
  if (typeof indexedDB === 'undefined') return undefined
  const database = openDatabase(name)

  async function getItem(key: string): Promise<string | undefined> {
    let text = await database.transact('readonly', (items) => resultOf<string | undefined>(items.get(key)))
    const backups = findUnloadBackups(name, key)
    const documents = backups.read()
    if (!documents.length) return text
    try {
      await database.transact('readwrite', async (items) => {
        text = mergeUnloadBackups(await resultOf(items.get(key)), documents)
        if (text !== undefined) items.put(text, key)
      })
      backups.remove()
    } catch {
      // The item and the backups are unchanged.
    }
    return text
  }

  const storage: PersistStorage = {
    getItem,
    setItem: (key, text) => database.transact('readwrite', (items) => void items.put(text, key)),
    removeItem(key) {
      findUnloadBackups(name, key).remove()
      return database.transact('readwrite', (items) => void items.delete(key))
    },
  }
  databases.set(storage.setItem, database)
  unloadBackupWriters.set(storage.setItem, (key, text) => writeUnloadBackup(name, key, text))
  return storage
}
