// Where each kind of storage keeps the requests. This is a stored format: see docs/internals/outbox.md.
import { type Database, resultOf } from '../storage/database.ts'
import { databaseOf } from '../storage/indexed-db.ts'
import { withLock } from '../storage/lock.ts'
import { withTimeLimit } from '../storage/time-limit.ts'
import type { PersistStorage } from '../types.ts'

const WAIT_SECONDS = 10
export const BACKUP_PREFIX = 'millrace:outbox:'

/** Texts by request id. Undefined removes the row. */
export type RowChanges = Map<string, string | undefined>

/** One row of text for each request. Tabs that write different rows do not overwrite each other. */
export interface Rows {
  read(): Promise<Map<string, unknown>>
  /** If it rejects, the first of the changes may have been made, or all of them. */
  write(changes: RowChanges): Promise<unknown>
  /** Stores the changes at once, for a page that unloads and cannot wait for `write`. */
  backUp?(changes: RowChanges): void
}

function readItems(storage: Storage, prefix: string): Map<string, string> {
  const items = new Map<string, string>()
  // Not `key(index)`, which skips an item if another tab removes one meanwhile.
  for (const name of Object.keys(storage)) {
    const text = name.startsWith(prefix) ? storage.getItem(name) : null
    if (text !== null) items.set(name.slice(prefix.length), text)
  }
  return items
}

/** An item for each request. Web Storage reaches other tabs late, even under a lock, so one shared item loses writes. */
function webStorageRows(storage: Storage, prefix: string): Rows {
  return {
    read: async () => readItems(storage, prefix),
    async write(changes) {
      for (const [id, text] of changes) {
        if (text === undefined) storage.removeItem(prefix + id)
        else storage.setItem(prefix + id, text)
      }
    },
  }
}

/** Chromium often drops an IndexedDB write from a page that unloads, so such a page leaves its changes in localStorage. */
function databaseRows(database: Database, key: string): Rows {
  const prefix = BACKUP_PREFIX + JSON.stringify([database.name, key])

  function findBackups(): Map<string, string> {
    try {
      return readItems(localStorage, prefix)
    } catch {
      // Workers have no localStorage, and a page may be forbidden to use it.
      return new Map()
    }
  }

  async function write(changes: RowChanges, backups = findBackups()): Promise<void> {
    await database.transact('readwrite', (items) => {
      for (const [id, text] of changes) {
        if (text) items.put(text, ['outbox', key, id])
        else items.delete(['outbox', key, id])
      }
    })
    // A backup that differs was made during this write, and is newer.
    for (const [id, text] of findBackups())
      if (changes.has(id) && [backups.get(id), changes.get(id) ?? ''].includes(text))
        localStorage.removeItem(prefix + id)
  }

  return {
    write,
    async read() {
      const backups = findBackups()
      // If this fails, the backups stay where they are.
      if (backups.size) await write(backups, backups).catch(() => {})
      const rows = await database.transact('readonly', async (items) => {
        // An array sorts after every string.
        const range = IDBKeyRange.bound(['outbox', key, ''], ['outbox', key, []])
        const [keys, texts] = await Promise.all([
          resultOf(items.getAllKeys(range)),
          resultOf(items.getAll(range)),
        ])
        return new Map<string, unknown>(keys.map((name, at) => [(name as string[])[2] as string, texts[at]]))
      })
      for (const [id, text] of findBackups()) {
        if (text) rows.set(id, text)
        else rows.delete(id)
      }
      return rows
    },
    backUp(changes) {
      for (const [id, text = ''] of changes) localStorage.setItem(prefix + id, text)
    },
  }
}

/** A storage that cannot list its keys gets one item. Each request is a line of it, so damage to one spares the others. */
function singleItemRows(
  storage: PersistStorage,
  name: string,
  unloadSignal: () => AbortSignal | undefined,
): Rows {
  const idOf = (line: string): string => (line.split(' ', 1)[0] as string).slice(0, 100)
  const answerOf = <Value>(result: Value): Promise<Awaited<Value>> =>
    withTimeLimit(Promise.resolve(result), WAIT_SECONDS, 'The storage did not answer')

  async function readLines(): Promise<string[]> {
    const text = (await answerOf(storage.getItem(name))) ?? ''
    if (typeof text !== 'string') throw new Error('getItem must give a string or null.')
    return text.split('\n').filter(Boolean)
  }

  async function write(changes: RowChanges): Promise<void> {
    const lines = (await readLines()).filter((line) => !changes.has(idOf(line)))
    for (const [id, text] of changes) if (text) lines.push(`${id} ${text}`)
    await answerOf(lines.length ? storage.setItem(name, lines.join('\n')) : storage.removeItem(name))
  }

  return {
    read: async () =>
      new Map((await readLines()).map((line) => [idOf(line), line.slice(idOf(line).length + 1)])),
    write: (changes) => withLock(`millrace:${name}`, () => write(changes), unloadSignal()),
  }
}

export function openRows(
  storage: PersistStorage,
  key: string,
  unloadSignal: () => AbortSignal | undefined,
): Rows {
  const database = databaseOf(storage)
  if (database) return databaseRows(database, key)
  if (typeof Storage === 'function' && storage instanceof Storage)
    return webStorageRows(storage, `${key}.outbox.`)
  return singleItemRows(storage, `${key}.outbox`, unloadSignal)
}
