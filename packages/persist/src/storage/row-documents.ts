// On IndexedDB, a large slice is stored beside the item: its whole state in one row, and then a row for each patch.
import { unusableDataError } from '../errors.ts'
import {
  FORMAT_ROWS,
  isPart,
  itemText,
  parseItem,
  type Rows,
  reuseEntries,
  type StoredDocument,
} from '../format/document.ts'
import { type Part, SMALL_SLICE, sizeOf } from '../format/entry.ts'
import { type Database, resultOf } from './database.ts'
import type { Documents, Updater } from './documents.ts'

/** A document, with the text and the rows that hold it. */
interface Located {
  text: string
  document: StoredDocument
  rows: Map<string, Rows>
}

/** All rows of a key, or of one of its slices. An array sorts after every other kind of key. */
export const rowsUnder = (...path: string[]): IDBKeyRange =>
  IDBKeyRange.bound(['state', ...path], ['state', ...path, []])

export function rowDocuments(database: Database, key: string): Documents {
  /** What the last transaction left, so that only newer rows have to be read or written. */
  let known: Located | undefined

  async function readParts(items: IDBObjectStore, name: string, { id, count }: Rows): Promise<Part[]> {
    const old = known?.rows.get(name)?.id === id ? (known.document.entries.get(name)?.parts ?? []) : []
    if (old.length >= count) return old.slice(0, count)
    const range = IDBKeyRange.bound(['state', key, name, old.length], ['state', key, name, count - 1])
    const parts = [...old, ...(await resultOf<unknown[]>(items.getAll(range)))]
    if (parts.length !== count || !parts.every(isPart)) throw unusableDataError(`of "${name}" is damaged`)
    return parts
  }

  async function readFrom(items: IDBObjectStore): Promise<Located | undefined> {
    const text = await resultOf<string | undefined>(items.get(key))
    if (text === undefined) return undefined
    if (text === known?.text) return known
    const { rows, ...document } = parseItem(text, FORMAT_ROWS)
    for (const [name, entry] of document.entries) {
      const place = rows.get(name)
      if (place) entry.parts = await readParts(items, name, place)
    }
    return { text, rows, document: reuseEntries(document, known?.document) }
  }

  function writeTo(items: IDBObjectStore, before: Located | undefined, document: StoredDocument): Located {
    const rows = new Map<string, Rows>()
    for (const [name, { parts, stamp }] of document.entries) {
      if (parts.length === 1 && sizeOf(parts[0] as Part) <= SMALL_SLICE) continue
      const place = before?.rows.get(name)
      const isLonger = place && parts[place.count - 1] === before?.document.entries.get(name)?.parts.at(-1)
      if (place && !isLonger) items.delete(rowsUnder(key, name))
      for (let at = isLonger ? place.count : 0; at < parts.length; at++)
        items.put(parts[at], ['state', key, name, at])
      rows.set(name, { id: isLonger ? place.id : stamp, count: parts.length })
    }
    for (const name of before?.rows.keys() ?? []) if (!rows.has(name)) items.delete(rowsUnder(key, name))
    const text = itemText(document, rows)
    items.put(text, key)
    return { text, rows, document }
  }

  async function update(updater: Updater): Promise<void> {
    known = await database.transact('readwrite', async (items) => {
      known = await readFrom(items)
      // Millrace 0.1.0 knows nothing of rows, so it leaves them behind when it replaces or removes the item.
      if (!known?.rows.size) items.delete(rowsUnder(key))
      const next = updater(known?.document)
      return next ? writeTo(items, known, next) : known
    })
  }

  return {
    isDatabase: true,
    isSynchronous: () => false,
    async read(use) {
      const hasStrayRows = await database.transact('readonly', async (items) => {
        known = await readFrom(items)
        return !known && (await resultOf(items.count(rowsUnder(key)))) > 0
      })
      if (hasStrayRows) await update(() => undefined)
      use(known?.document)
    },
    update,
    remove: () =>
      database.transact('readwrite', (items) => {
        items.delete(key)
        items.delete(rowsUnder(key))
      }),
  }
}
