// What a page that unloads leaves of its unsaved changes. This is a stored format: see
// docs/internals/persisted-state.md.
import { applyPatches, type Patch } from '@millrace/store'
import { parse } from 'devalue'
import { unusableDataError } from '../errors.ts'
import {
  isListOf,
  isPart,
  parseHeader,
  parseItem,
  type Reset,
  type StoredDocument,
  withReset,
} from './document.ts'
import { contentOf, type Entry, nextEntry, type Part } from './entry.ts'

export const BACKUP_FORMAT = 2

/** The page's changes up to the one with this number, as a list of mergeable patches. */
export type BackupStep = Part & { number: number }

export interface SliceBackup {
  /** What the first step applies to, if the page had found nothing stored for this slice. */
  start?: string | undefined
  deleted: string[][]
  steps: BackupStep[]
}

export interface Backup {
  millrace: typeof BACKUP_FORMAT
  version: number
  /** That of the item as the page last read it. */
  created: number | undefined
  page: string
  stamp: number
  /** The page has called `clear`. */
  cleared?: true | undefined
  /** The page's own reset. */
  reset?: Reset | undefined
  /** The stamp of the last reset that the page knew of. */
  knownReset?: number | undefined
  slices: Record<string, SliceBackup>
}

/** Format 1 holds whole slices, in the form of an item. */
export type AnyBackup = Backup | StoredDocument

function isSliceBackup(fields: unknown): boolean {
  const { start = '', deleted, steps } = Object(fields)
  const isStep = (step: BackupStep): boolean => isPart(step) && typeof step.number === 'number'
  return typeof start === 'string' && isListOf(deleted, Array.isArray) && isListOf(steps, isStep)
}

export function parseBackup(text: string): AnyBackup {
  const fields = parseHeader(text, BACKUP_FORMAT)
  const { millrace: format, page, stamp, knownReset = 0, slices } = fields
  if (format !== BACKUP_FORMAT) return parseItem(text)
  const hasHeader = typeof page === 'string' && typeof stamp === 'number' && typeof knownReset === 'number'
  if (!hasHeader || !Object.values(slices).every(isSliceBackup)) throw unusableDataError('is damaged')
  return fields as unknown as Backup
}

/** Skips the steps that the page itself, or an earlier merge, has stored, and events that another tab has stored. */
function withSteps(
  document: StoredDocument,
  page: string,
  name: string,
  backup: SliceBackup,
): Entry | undefined {
  const entry = document.entries.get(name)
  const stored = entry?.writers.find(([id]) => id === page)?.[1] ?? 0
  // With no entry and no `start`, another tab has removed the slice.
  const content = entry ? contentOf(name, entry) : backup.start && { value: parse(backup.start), events: '' }
  if (!content) return undefined
  const steps = backup.steps.filter(
    ({ number, events }) => number > stored && !(events && content.events.includes(events)),
  )
  const last = steps.at(-1)
  if (!last) return undefined
  const patches = steps.flatMap(({ text }) => parse(text) as Patch[])
  return nextEntry(
    name,
    entry,
    {
      value: applyPatches(content.value, patches, { merge: true }),
      events: steps.map(({ events = '' }) => events).join(''),
      deleted: backup.deleted,
      writer: [page, last.number],
    },
    true,
  )
}

function withChanges(
  stored: StoredDocument,
  { page, reset, knownReset = 0, slices }: Backup,
): StoredDocument {
  const document = withReset(stored, reset)
  const changed = Object.entries(slices).flatMap(([name, slice]): [string, Entry][] => {
    const isLastUsers =
      document.reset && document.reset.stamp > knownReset && !document.reset.keep.includes(name)
    const entry = !isLastUsers && withSteps(document, page, name, slice)
    return entry ? [[name, entry]] : []
  })
  return { ...document, entries: new Map([...document.entries, ...changed]) }
}

function withWholeSlices(document: StoredDocument, backup: StoredDocument): StoredDocument {
  const successors = [...backup.entries].filter(([name, { follows }]) => {
    const stored = document.entries.get(name)
    return stored ? follows.includes(stored.stamp) : !document.reset
  })
  return { ...document, entries: new Map([...document.entries, ...successors]) }
}

/** The document with the backup's changes. Merging the same backup twice changes nothing. */
export function mergeBackup(
  document: StoredDocument | undefined,
  backup: AnyBackup,
): StoredDocument | undefined {
  const stamp = 'page' in backup ? backup.stamp : [...backup.entries.values()][0]?.stamp
  const empty = { version: backup.version, created: stamp, entries: new Map() }
  if ('page' in backup && backup.cleared)
    return document && (document.created ?? 0) < backup.stamp ? { ...empty, cleared: backup.stamp } : document
  const wasCleared = backup.created !== undefined && backup.created !== document?.created
  if (wasCleared || (document && document.version !== backup.version)) return document
  return 'page' in backup
    ? withChanges(document ?? empty, backup)
    : withWholeSlices(document ?? empty, backup)
}
