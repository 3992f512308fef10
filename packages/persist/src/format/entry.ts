// One slice as it is stored. This is a stored format: see docs/internals/persisted-state.md.
import { applyPatches, diff, hashOf, type Patch } from '@millrace/store'
import { parse, stringify } from 'devalue'
import { unusableDataError } from '../errors.ts'

/** A slice of at most this many characters is always written whole. */
export const SMALL_SLICE = 2048
const MAX_PATCHES = 2000
/** What reading one more row costs, in characters. */
const ROW_COST = 200
const MAX_FOLLOWS = 16
const MAX_WRITERS = 16
const MAX_EVENTS = 5000
const EVENT_WIDTH = 12

/** A whole state or a patch, as devalue writes it, and the hashes of the event ids that it brings. */
export interface Part {
  text: string
  events?: string | undefined
}

/** Says that a page's changes, up to the one with this number, are in the entry. `stamp` is that of the write. */
export type Writer = [page: string, number: number, stamp: number]

export interface Entry {
  /** Identifies a write. A later write has a higher stamp. */
  stamp: number
  /** The stamps of the last writes that this entry is based on, newest first. */
  follows: number[]
  /** The paths of the initial state that the state lacks. */
  deleted: string[][]
  /** Newest first. */
  writers: Writer[]
  /** `writers` lists every page that has written after this stamp. */
  since: number
  /** The whole state, and then the patches since. */
  parts: Part[]
}

/** What the parts of an entry add up to. */
export interface Content {
  value: unknown
  events: string
}

/** The time in milliseconds, plus a random fraction that tells two tabs apart. */
export const nextStamp = (previous = 0): number =>
  Math.max(Date.now(), Math.floor(previous) + 1) + Math.random()

/** A space and 11 characters, so that a list of events is one string that `includes` can search. */
export function eventHash(id: string): string {
  const first = hashOf(id) >>> 0
  const bits = first * 2 ** 21 + (hashOf(first + id) >>> 11)
  return ` ${bits.toString(36).padStart(EVENT_WIDTH - 1, '0')}`
}

const lastEvents = (events: string): string => events.slice(-MAX_EVENTS * EVENT_WIDTH)

export const sizeOf = ({ text, events = '' }: Part): number => text.length + events.length

/** By an entry's last part, so that a longer entry of the same parts decodes only its new patches. */
const contents = new WeakMap<Part, Content>()

/** Throws if the entry is damaged. */
export function contentOf(name: string, { parts }: Entry): Content {
  const decoded = parts.findLastIndex((part) => contents.has(part))
  const [first] = parts as [Part]
  try {
    const start = contents.get(parts[decoded] ?? first) ?? {
      value: parse(first.text),
      events: first.events ?? '',
    }
    const added = parts.slice(Math.max(decoded, 0) + 1)
    const content = !added.length
      ? start
      : {
          value: applyPatches(
            start.value,
            added.flatMap(({ text }) => parse(text) as Patch[]),
          ),
          events: lastEvents(start.events + added.map(({ events = '' }) => events).join('')),
        }
    // Only the newest content is kept, since old states can be large.
    for (let at = decoded; at >= 0 && contents.delete(parts[at] as Part); at--);
    contents.set(parts.at(-1) as Part, content)
    return content
  } catch (error) {
    throw unusableDataError(`of "${name}" is damaged`, error)
  }
}

/** Undefined if the whole state should be written instead. That also keeps loading fast. */
function nextPatch(parts: Part[], before: unknown, after: unknown, events: string): Part | undefined {
  const size = sizeOf(parts[0] as Part)
  if (size <= SMALL_SLICE || parts.length > MAX_PATCHES) return undefined
  const patch = diff(before, after, 'records')
  try {
    const part = { text: stringify(patch ? [patch] : []), events: events || undefined }
    const cost = parts.reduce((sum, each) => sum + sizeOf(each) + ROW_COST, sizeOf(part) - size)
    return cost <= size / 2 ? part : undefined
  } catch {
    // Writing the whole state fails too, and that error has the path that the user knows.
  }
}

export interface Update {
  value: unknown
  /** The events that are new. */
  events: string
  deleted: string[][]
  writer: [page: string, number: number]
}

/** The entry that follows `entry`. Throws if the value cannot be stored. */
export function nextEntry(
  name: string,
  entry: Entry | undefined,
  { value, events, deleted, writer }: Update,
  canPatch: boolean,
): Entry {
  const before = entry && contentOf(name, entry)
  const content = { value, events: lastEvents((before?.events ?? '') + events) }
  const patch = canPatch && entry && nextPatch(entry.parts, before?.value, value, events)
  const parts = patch
    ? [...entry.parts, patch]
    : [{ text: stringify(value), events: content.events || undefined }]
  contents.set(parts.at(-1) as Part, content)

  const stamp = nextStamp(entry?.stamp)
  const others = entry?.writers.filter(([page]) => page !== writer[0]) ?? []
  return {
    stamp,
    follows: entry ? [entry.stamp, ...entry.follows].slice(0, MAX_FOLLOWS) : [],
    deleted,
    writers: [[...writer, stamp], ...others.slice(0, MAX_WRITERS - 1)],
    since: others[MAX_WRITERS - 1]?.[2] ?? entry?.since ?? 0,
    parts,
  }
}

/** The same entry with no patches. */
export function wholeEntry(name: string, entry: Entry): Entry {
  if (entry.parts.length === 1) return entry
  const { value, events } = contentOf(name, entry)
  return { ...entry, parts: [{ text: stringify(value), events: events || undefined }] }
}
