import { createStore, get, promisifyRequest } from 'idb-keyval'
import type { PersistStorage } from './types.ts'
import {
  findUnloadBackups,
  mergeUnloadBackups,
  unloadBackupWriters,
  writeUnloadBackup,
} from './unload-backup.ts'

function commit(store: IDBObjectStore): Promise<unknown> {
  // A transaction that waits for auto-commit is aborted when the page unloads.
  store.transaction.commit()
  return promisifyRequest(store.transaction)
}

/**
 * IndexedDB as a storage, or undefined where there is none.
 * @example persist({ key: 'app', storage: indexedDbStorage(), slices: [drafts] })
 */
export function indexedDbStorage(database = 'millrace'): PersistStorage | undefined {
  if (typeof indexedDB === 'undefined') return undefined
  const items = createStore(database, 'items')
  const write = (change: (store: IDBObjectStore) => void): Promise<unknown> =>
    items('readwrite', (store) => {
      change(store)
      return commit(store)
    })

  async function getItem(key: string): Promise<string | undefined> {
    let text = await get<string>(key, items)
    const backups = findUnloadBackups(database, key)
    const documents = backups.read()
    if (!documents.length) return text
    try {
      await items('readwrite', async (store) => {
        // Read again, as another tab may have written between the two transactions.
        text = mergeUnloadBackups(await promisifyRequest(store.get(key)), documents)
        if (text !== undefined) store.put(text, key)
        return commit(store)
      })
      backups.remove()
    } catch {
      // The item and the backups are unchanged. The caller reports an unusable item when it parses `text`, and a
      // full database when it next writes.
    }
    return text
  }

  const storage: PersistStorage = {
    getItem,
    setItem: (key, text) => write((store) => store.put(text, key)),
    removeItem(key) {
      findUnloadBackups(database, key).remove()
      return write((store) => store.delete(key))
    },
  }
  unloadBackupWriters.set(storage.setItem, (key, text) => writeUnloadBackup(database, key, text))
  return storage
}
