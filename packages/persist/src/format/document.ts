// The item under the user's key. This is a stored format: see docs/internals/persisted-state.md.
import { isPlain } from '@millrace/store'
import { unusableDataError } from '../errors.ts'
import { type Entry, type Part, wholeEntry } from './entry.ts'

/** Every slice's state is in the item. */
const FORMAT_WHOLE = 1
/** Some states are in rows of IndexedDB, beside the item. */
export const FORMAT_ROWS = 2

/** Where the parts of an entry are, if they are not in the item. */
export interface Rows {
  id: number
  count: number
}

/** The last `resetStore` in any tab. */
export interface Reset {
  stamp: number
  keep: string[]
}

export interface StoredDocument {
  version: number
  /** The stamp of the item's first write. It differs if the item was cleared and then written again. */
  created: number | undefined
  /** The stamp of the `clear` that came before the first write, if the writer knew of one. */
  cleared?: number | undefined
  reset?: Reset | undefined
  entries: Map<string, Entry>
}

/** An item as it was parsed. An entry that has `rows` lacks its `parts`. */
export type Item = StoredDocument & { rows: Map<string, Rows> }

const isNumber = (value: unknown): value is number => typeof value === 'number'

export const isListOf = (list: unknown, isItem: (item: never) => boolean): boolean =>
  Array.isArray(list) && list.every((item) => isItem(item as never))

export const isReset = (value: unknown): value is Reset =>
  isNumber(Object(value).stamp) && isListOf(Object(value).keep, (name) => typeof name === 'string')

export const isLater = (reset: Reset | undefined, than: Reset | undefined): reset is Reset =>
  !!reset && reset.stamp > (than?.stamp ?? 0)

/** The document without the slices that `reset` has emptied, unless it has that reset already. */
export function withReset(document: StoredDocument, reset: Reset | undefined): StoredDocument {
  if (!isLater(reset, document.reset)) return document
  return {
    ...document,
    reset,
    entries: new Map([...document.entries].filter(([name]) => reset.keep.includes(name))),
  }
}

export function isPart(value: unknown): value is Part {
  const { text, events = '' } = Object(value)
  return typeof text === 'string' && typeof events === 'string'
}

const isWriter = (writer: unknown[]): boolean =>
  Array.isArray(writer) && isNumber(writer[1]) && isNumber(writer[2])

function parseEntry(fields: unknown, format: number): [Entry, Rows | undefined] {
  const { stamp, follows = [], deleted, writers = [], state, events, rows } = Object(fields)
  // A writer that keeps no `writers` vouches only for the entry that it read.
  const { since = follows?.[0] ?? 0 } = Object(fields)
  const part = { text: state, events }
  const hasRows =
    format === FORMAT_ROWS && isNumber(rows?.id) && Number.isInteger(rows.count) && rows.count > 0
  const hasHistory =
    isNumber(stamp) && isNumber(since) && Array.isArray(follows) && isListOf(writers, isWriter)
  if (!hasHistory || !isListOf(deleted, Array.isArray) || !(hasRows || isPart(part)))
    throw unusableDataError('is damaged')
  return [
    { stamp, follows, deleted, writers, since, parts: hasRows ? [] : [part] },
    hasRows ? rows : undefined,
  ]
}

/** Parses the JSON of an item or a backup, and checks the fields that both have. */
export function parseHeader(
  text: string,
  newestFormat: number,
): Record<string, unknown> & { slices: object } {
  let fields: Record<string, unknown>
  try {
    fields = Object(JSON.parse(text))
  } catch {
    // The parser's message would quote the user's data.
    throw unusableDataError('is cut off, or is not JSON')
  }
  const { millrace: format, version, created = 0, reset, slices } = fields
  if (!isNumber(format)) throw unusableDataError('was not written by Millrace')
  if (format > newestFormat) throw unusableDataError(`is in format ${format}, which needs a newer Millrace`)
  if (
    !Number.isInteger(version) ||
    !isNumber(created) ||
    (reset !== undefined && !isReset(reset)) ||
    !isPlain(slices)
  )
    throw unusableDataError('is damaged')
  return { ...fields, slices }
}

export function parseItem(text: string, newestFormat: number = FORMAT_WHOLE): Item {
  const { millrace: format, version, created, cleared, reset, slices } = parseHeader(text, newestFormat)
  if (!isNumber(cleared ?? 0)) throw unusableDataError('is damaged')
  const item = { version, created, cleared, reset, entries: new Map(), rows: new Map() } as Item
  for (const [name, fields] of Object.entries(slices)) {
    const [entry, rows] = parseEntry(fields, format as number)
    item.entries.set(name, entry)
    if (rows) item.rows.set(name, rows)
  }
  return item
}

/** Gives an entry that is the same as in `known` its old identity, by which readers tell that it has not changed. */
export function reuseEntries(document: StoredDocument, known: StoredDocument | undefined): StoredDocument {
  const idOf = ({ stamp, writers, parts }: Entry): string => `${[stamp, writers[0], parts.length]}`
  for (const [name, entry] of document.entries) {
    const old = known?.entries.get(name)
    if (old && idOf(old) === idOf(entry) && old.parts[0]?.text === entry.parts[0]?.text)
      document.entries.set(name, old)
  }
  return document
}

export function itemText(
  { version, created, cleared, reset, entries }: StoredDocument,
  rows: Map<string, Rows> = new Map(),
): string {
  const slices = [...entries].map(([name, { parts, ...fields }]) => [
    name,
    {
      ...fields,
      ...(rows.has(name) ? { rows: rows.get(name) } : { state: parts[0]?.text, events: parts[0]?.events }),
    },
  ])
  return JSON.stringify({
    millrace: rows.size ? FORMAT_ROWS : FORMAT_WHOLE,
    version,
    created,
    cleared,
    reset,
    slices: Object.fromEntries(slices),
  })
}

/** The document as a text of format 1. */
export function wholeText(document: StoredDocument): string {
  const entries = [...document.entries].map(([name, entry]) => [name, wholeEntry(name, entry)] as const)
  return itemText({ ...document, entries: new Map(entries) })
}
