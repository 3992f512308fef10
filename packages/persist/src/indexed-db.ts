import { createStore, get, promisifyRequest } from 'idb-keyval'
import type { PersistStorage } from './types.ts'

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
      // Left to commit by itself, it would be aborted when the page unloads.
      store.transaction.commit()
      return promisifyRequest(store.transaction)
    })
  return {
    getItem: (key) => get(key, items),
    setItem: (key, value) => write((store) => store.put(value, key)),
    removeItem: (key) => write((store) => store.delete(key)),
  }
}
