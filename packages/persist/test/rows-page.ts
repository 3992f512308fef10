// Runs in a page, and in a worker.
import { indexedDbStorage } from '@millrace/persist'
import { createRecorder } from '@millrace/replay'
import { openRows } from './rows-app.ts'

globalThis.written = 0
const { put } = IDBObjectStore.prototype
IDBObjectStore.prototype.put = function (...args) {
  written += JSON.stringify(args).length
  return put.apply(this, args)
}

globalThis.start = async ({ storage: kind = 'IndexedDB', ...options } = {}) => {
  globalThis.storage =
    kind === 'IndexedDB' ? (globalThis.wrap?.(indexedDbStorage()) ?? indexedDbStorage()) : localStorage
  globalThis.recorder = createRecorder()
  globalThis.app = openRows(storage, options, [recorder])
  await app.ready
}

/** Adds rows, with a seeded pause of up to 30 ms after each. */
globalThis.addSlowly = async (prefix, count) => {
  let random = prefix.charCodeAt(0)
  for (let n = 0; n < count; n++) {
    app.send('rows/added', { id: `${prefix}${n}` })
    app.send('counter/added')
    random = (random * 48271) % 2147483647
    await new Promise((resolve) => setTimeout(resolve, random % 31))
  }
  await app.flush()
}

/** Uses the browser's own API, so that tests see what is really stored. */
globalThis.inDatabase = (work) =>
  new Promise((resolve, reject) => {
    const opening = indexedDB.open('millrace')
    opening.onerror = () => reject(opening.error)
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('items', 'readwrite')
      const request = work(transaction.objectStore('items'))
      transaction.oncomplete = () => resolve(request?.result)
      opening.result.close()
    }
  })

if (!globalThis.document) {
  globalThis.onmessage = async ({ data }) => {
    if (!globalThis.app) await start({ delay: 0 })
    await addSlowly('worker', data)
    postMessage(app.errors)
  }
}
