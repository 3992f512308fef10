import { createStore, get, promisifyRequest } from 'idb-keyval'
import { findPartings, partingWriters, withPartings, writeParting } from './parting.ts'
import type { PersistStorage } from './types.ts'

function commit(store: IDBObjectStore): Promise<unknown> {
  // Left to commit by itself, it would be aborted when the page unloads.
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
    const partings = findPartings(database, key)
    const documents = partings.read()
    if (!documents.length) return text
    try {
      await items('readwrite', async (store) => {
        // Read again, as another tab may have written between the two transactions.
        text = withPartings(await promisifyRequest(store.get(key)), documents)
        if (text !== undefined) store.put(text, key)
        return commit(store)
      })
      partings.remove()
    } catch {
      // Nothing has changed. The caller reports an item that cannot be used, and a full database at its next write.
    }
    return text
  }

  const storage: PersistStorage = {
    getItem,
    setItem: (key, text) => write((store) => store.put(text, key)),
    removeItem(key) {
      findPartings(database, key).remove()
      return write((store) => store.delete(key))
    },
  }
  partingWriters.set(storage.setItem, (key, text) => writeParting(database, key, text))
  return storage
}
