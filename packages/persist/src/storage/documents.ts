import { parseItem, reuseEntries, type StoredDocument, wholeText } from '../format/document.ts'
import type { PersistStorage } from '../types.ts'

/** Gets the stored document, which is the same object while it has not changed. Returns the one to write, if any. */
export type Updater = (stored: StoredDocument | undefined) => StoredDocument | undefined

/** The document under one key. With a synchronous storage, each method does its work before it returns. */
export interface Documents {
  /** Whether two updates never overlap, and a slice may be stored as patches. */
  readonly isDatabase: boolean
  isSynchronous(): boolean
  read(use: (stored: StoredDocument | undefined) => void): unknown
  update(updater: Updater): unknown
  remove(): unknown
}

export const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof Object(value).then === 'function'

/** Like `then`, but synchronous for a value that is no promise. */
export function andThen<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return isPromise(value) ? value.then(next as (value: unknown) => unknown) : next(value)
}

/** Keeps the document as one item, which is all that the three methods of a storage can write atomically. */
export function itemDocuments(storage: PersistStorage, key: string): Documents {
  let known: { text: string; document: StoredDocument } | undefined
  let isSynchronous = false

  function parse(text: string | null | undefined): StoredDocument | undefined {
    if (text == null) return undefined
    if (text !== known?.text) known = { text, document: reuseEntries(parseItem(text), known?.document) }
    return known.document
  }

  function write(document: StoredDocument | undefined): unknown {
    if (!document) return undefined
    const text = wholeText(document)
    return andThen(storage.setItem(key, text), () => {
      known = { text, document }
    })
  }

  const read: Documents['read'] = (use) => {
    const text = storage.getItem(key)
    isSynchronous = !isPromise(text)
    return andThen(text, (text) => use(parse(text)))
  }

  return {
    isDatabase: false,
    isSynchronous: () => isSynchronous,
    read,
    update: (updater) => read((stored) => write(updater(stored))),
    remove: () => storage.removeItem(key),
  }
}
