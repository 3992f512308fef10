import {
  type PluginHost,
  RESET,
  resets,
  type SliceLike,
  sliceKey,
  sliceStateIn,
  type Transition,
  type UnknownAction,
} from '@millrace/store'
import { UnusableData, unusableDataError, wrapError } from '../errors.ts'
import { BACKUP_FORMAT, type Backup } from '../format/backup.ts'
import type { StoredDocument } from '../format/document.ts'
import { contentOf, nextStamp } from '../format/entry.ts'
import { restored } from '../restored.ts'
import type { PersistOptions } from '../types.ts'
import { eventOf } from './event-of.ts'
import { sliceRules } from './slice-rules.ts'
import { TrackedSlice } from './tracked-slice.ts'

/** Two items that were created this close together come from two tabs that each found the storage empty. */
const RACE_WINDOW_MS = 5000

export interface PreparedWrite {
  /** Undefined if there is nothing to write. */
  document: StoredDocument | undefined
  /** Set if a slice cannot be stored. The other slices are still in `document`. */
  error: Error | undefined
  /** Call this once the storage has accepted `document`. */
  confirm(): void
}

/** This tab's copy of the stored state. It merges stored changes with the store's, and never calls the storage. */
export interface Replica {
  /** A random id, under which the storage counts this tab's changes. */
  readonly page: string
  /** Whether the storage has been read, or is known to be empty. */
  hasLoaded(): boolean
  isUnsaved(): boolean
  include(slice: SliceLike): void
  /** Returns true if the action has made a `restored` action necessary, or possible. */
  onAction(transition: Transition, isLoading: boolean): boolean
  /** Throws if the document is unusable. */
  merge(stored: StoredDocument | undefined): void
  /** The document as last merged, with the unsaved changes. */
  prepareWrite(): PreparedWrite
  prepareBackup(cleared?: true): Backup
  /** For `clear`, in this tab or another. */
  reset(): void
  /** Dispatches `restored` for the slices that need it. Call it only when no other action is queued. */
  dispatchRestored(): void
}

export function createReplica(
  host: PluginHost,
  options: PersistOptions,
  firstState: unknown,
  isDatabase: boolean,
): Replica {
  const { version = 1, omit = {} } = options
  const page = Math.random().toString(36).slice(2)
  const slices = new Map<string, TrackedSlice>()
  /** As last read or written. Its `created` is undefined while nothing is stored. */
  let document: StoredDocument | undefined
  let rootState = firstState
  let isRestoreIgnored = false
  /** `resetStore` actions that have not reached the stored slices which this page has not loaded. */
  let unsavedResets: UnknownAction[] = []

  const emptyDocument = (removed: number): StoredDocument => ({
    version,
    removed,
    created: undefined,
    entries: new Map(),
  })
  const isWaiting = ({ needsRestore, name }: TrackedSlice): boolean =>
    needsRestore && sliceStateIn(rootState, name) !== undefined
  const isKept = (name: string): boolean =>
    slices.has(name) || !unsavedResets.some(({ payload }) => resets(payload, name))

  function wasCleared(stored: StoredDocument | undefined): boolean {
    const known = document?.created
    if (!stored) return known !== undefined || !!document?.entries.size
    if (known === undefined || stored.created === undefined || stored.created === known) return false
    return isDatabase || stored.removed > known || Math.abs(stored.created - known) > RACE_WINDOW_MS
  }

  function reset(): void {
    for (const slice of slices.values()) slice.reset()
    unsavedResets = []
    document = emptyDocument(nextStamp(document?.created))
  }

  /** Calls `prepare` for each unsaved slice, and returns the first error. */
  function forEachUnsaved(prepare: (slice: TrackedSlice) => void): Error | undefined {
    let error: Error | undefined
    for (const slice of slices.values()) {
      try {
        if (slice.isUnsaved) prepare(slice)
      } catch (cause) {
        error ??= wrapError(`The slice "${slice.name}" cannot be stored`, cause)
      }
    }
    return error
  }

  return {
    page,
    reset,
    hasLoaded: () => !!document,
    isUnsaved: () => unsavedResets.length > 0 || [...slices.values()].some((slice) => slice.isUnsaved),
    include(given) {
      const name = sliceKey(given)
      const rules = sliceRules(given, Object.hasOwn(omit, name) ? omit[name] : undefined)
      const existing = slices.get(name)
      if (existing) {
        existing.rules = rules
        return
      }
      const slice = new TrackedSlice(name, rules, page, rootState)
      slices.set(name, slice)
      for (const action of unsavedResets) slice.addUnsaved(action)
      if (document) slice.merge(document)
    },
    onAction(transition, isLoading) {
      const { action, state, previousState } = transition
      const given = restored.match(action) ? action.payload : {}
      const event = eventOf(action, options, host)
      let isRestoreDue = false
      rootState = state
      if (action.type === RESET) unsavedResets = [...unsavedResets, action]
      for (const slice of slices.values()) {
        const wasWaiting = slice.needsRestore && sliceStateIn(previousState, slice.name) !== undefined
        if (!Object.hasOwn(given, slice.name)) slice.onAction(transition, event, isLoading)
        else if (slice.wasRestoreIgnored(given[slice.name], transition)) isRestoreIgnored = true
        else slice.onRestored(sliceStateIn(state, slice.name))
        isRestoreDue ||= !wasWaiting && isWaiting(slice)
      }
      return isRestoreDue
    },
    merge(stored) {
      // Before any slice changes, so that damaged data is not used in part.
      for (const [name, entry] of stored?.entries ?? []) if (slices.has(name)) contentOf(name, entry)
      if (wasCleared(stored)) reset()
      const next = stored ?? emptyDocument(document?.removed ?? 0)
      for (const slice of slices.values()) slice.merge(next)
      document = next
    },
    prepareWrite() {
      const base = document as StoredDocument
      const savedResets = unsavedResets
      const entries = new Map([...base.entries].filter(([name]) => isKept(name)))
      const hasRemovals = entries.size < base.entries.size
      const confirms: (() => void)[] = []
      const error = forEachUnsaved((slice) => {
        const [entry, confirm] = slice.prepareEntry({ canPatch: isDatabase, since: base.removed })
        entries.set(slice.name, entry)
        confirms.push(confirm)
      })
      const newest = Math.max(base.removed, ...[...base.entries.values()].map(({ stamp }) => stamp))
      const removed = hasRemovals ? nextStamp(newest) : base.removed
      const next = { version, removed, entries, created: base.created ?? nextStamp(base.removed) }
      const isChanged = hasRemovals || confirms.length > 0
      return {
        document: isChanged ? next : undefined,
        error,
        confirm() {
          // A `clear` came while this write was in flight.
          if (document !== base) return
          for (const confirm of confirms) confirm()
          unsavedResets = unsavedResets.filter((action) => !savedResets.includes(action))
          if (isChanged) document = next
        },
      }
    },
    prepareBackup(cleared) {
      const changes: [string, Backup['slices'][string]][] = []
      if (!cleared) forEachUnsaved((slice) => changes.push([slice.name, slice.prepareBackup()]))
      const kept = unsavedResets.flatMap(({ payload }) => Object(payload).keep as string[]).filter(isKept)
      return {
        millrace: BACKUP_FORMAT,
        version,
        created: document?.created,
        page,
        stamp: cleared ? (document?.removed as number) : nextStamp(document?.removed),
        cleared,
        keep: unsavedResets.length ? [...slices.keys(), ...kept] : undefined,
        slices: Object.fromEntries(changes),
      }
    },
    dispatchRestored() {
      const stale = [...slices.values()].filter(isWaiting)
      if (!stale.length) return
      try {
        host.dispatch(
          restored(Object.fromEntries(stale.map(({ name, restoredState }) => [name, restoredState]))),
        )
      } catch (error) {
        throw unusableDataError('was refused by a reducer or a middleware', error)
      }
      if (isRestoreIgnored)
        throw new UnusableData('persist needs a store of `slices`, and this one runs a `reducer`.')
    },
  }
}
