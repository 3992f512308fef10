import { noop } from '@millrace/observable'
import { withTimeLimit } from './time-limit.ts'

const OBJECT_STORE = 'items'
const WAIT_SECONDS = 10

/** An IndexedDB database with one object store. Its connection opens whenever it is needed. */
export interface Database {
  readonly name: string
  /**
   * Runs `work` in one transaction, and resolves once that is committed. `work` may await only its own requests.
   * If `work` throws or the time limit passes, the transaction is aborted.
   */
  transact<Value>(
    mode: IDBTransactionMode,
    work: (items: IDBObjectStore) => Value | Promise<Value>,
  ): Promise<Value>
  /** Closes the connection once its transactions have ended. */
  close(): void
}

export function resultOf<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

function completionOf(transaction: IDBTransaction): Promise<unknown> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve
    transaction.onabort = () => reject(transaction.error ?? new Error('The transaction was aborted.'))
  })
}

/** Throws if the transaction has ended or is committing. Its completion tells which. */
function tryTo(transaction: IDBTransaction | undefined, method: 'commit' | 'abort'): void {
  try {
    transaction?.[method]()
  } catch {}
}

export function openDatabase(name: string): Database {
  let connection: Promise<IDBDatabase> | undefined

  async function connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(name)
    request.onupgradeneeded = () => request.result.createObjectStore(OBJECT_STORE)
    const database = await resultOf(request)
    // An open connection would block `deleteDatabase`, and every tab that opens the database after that call.
    database.onversionchange = () => database.close()
    return database
  }

  function close(): void {
    connection?.then((database) => database.close(), noop)
    connection = undefined
  }

  async function begin(mode: IDBTransactionMode, isRetry = false): Promise<IDBTransaction> {
    connection ??= connect()
    const used = connection
    try {
      return (await used).transaction(OBJECT_STORE, mode)
    } catch (error) {
      // The browser closes a connection when the user clears the site's data, or when its storage process ends.
      if (connection === used) close()
      if (isRetry) throw error
      return begin(mode, true)
    }
  }

  return {
    name,
    close,
    transact<Value>(mode: IDBTransactionMode, work: (items: IDBObjectStore) => Value | Promise<Value>) {
      let transaction: IDBTransaction | undefined
      let isLate = false

      async function run(): Promise<Value> {
        transaction = await begin(mode)
        if (isLate) transaction.abort()
        const completion = completionOf(transaction)
        completion.catch(noop)
        const value = await work(transaction.objectStore(OBJECT_STORE))
        // A transaction that waits for auto-commit is aborted when the page unloads.
        tryTo(transaction, 'commit')
        await completion
        return value
      }

      return withTimeLimit(run(), WAIT_SECONDS, 'IndexedDB did not answer').catch((error) => {
        isLate = true
        tryTo(transaction, 'abort')
        // Some browsers report a lost connection only through its failing requests.
        close()
        throw error
      })
    },
  }
}
