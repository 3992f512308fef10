import {
  noteSliceUse,
  type PluginHost,
  resetStore,
  type SliceLike,
  sliceKey,
  sliceStateIn,
  type Transition,
  type UnknownAction,
} from '@millrace/store'
import { UnusableData, unusableDataError, wrapError } from '../errors.ts'
import { BACKUP_FORMAT, type Backup } from '../format/backup.ts'
import type { Reset, StoredDocument } from '../format/document.ts'
import { contentOf, nextStamp } from '../format/entry.ts'
import { restored } from '../restored.ts'
import type { PersistOptions } from '../types.ts'
import { eventOf } from './event-of.ts'
import { Resets } from './resets.ts'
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
  include(slice: SliceLike, omit?: readonly string[]): void
  /** Returns true if the action has made a `restored` action necessary, or possible. */
  onAction(transition: Transition, isFailing: boolean): boolean
  /** Throws if the document is unusable. */
  merge(stored: StoredDocument | undefined): void
  /** The document as last merged, with the unsaved changes. */
  prepareWrite(): PreparedWrite
  prepareBackup(cleared?: true): Backup
  /** Another tab has taken this page's backup, so the changes in it need no saving. */
  forget(backup: Backup): void
  /** For `clear`, in this tab or another. Returns this tab's recent reset, which the item can no longer announce. */
  clear(): Reset | undefined
  /** Follows a reset of another tab, unless this tab has already. */
  follow(reset: Reset | undefined): void
  /** Dispatches another tab's reset, and `restored`, where they are due. Call it only when no other action is queued. */
  dispatchRestored(): void
}

export function createReplica(
  host: PluginHost,
  options: PersistOptions,
  firstState: unknown,
  isDatabase: boolean,
): Replica {
  const { version = 1 } = options
  const page = Math.random().toString(36).slice(2)
  const slices = new Map<string, TrackedSlice>()
  /** As last read or written. Its `created` is undefined while nothing is stored. */
  let document: StoredDocument | undefined
  let rootState = firstState
  let isRestoreIgnored = false
  const resets = new Resets()
  /** Another tab's reset, which the store has yet to get. */
  let dueReset: UnknownAction | undefined

  const emptyDocument = (cleared?: number): StoredDocument => ({
    version,
    cleared,
    created: undefined,
    entries: new Map(),
  })
  const isWaiting = ({ needsRestore, name }: TrackedSlice): boolean =>
    needsRestore && sliceStateIn(rootState, name) !== undefined

  function wasCleared(stored: StoredDocument | undefined): boolean {
    const known = document?.created
    if (!stored) return known !== undefined || !!document?.entries.size
    if (known === undefined || stored.created === undefined || stored.created === known) return false
    return isDatabase || (stored.cleared ?? 0) > known || Math.abs(stored.created - known) > RACE_WINDOW_MS
  }

  function clear(): Reset | undefined {
    const { own } = resets
    for (const slice of slices.values()) slice.reset()
    resets.own = undefined
    document = emptyDocument(nextStamp(document?.created))
    return own
  }

  const slicesBut = (keep: string[]): TrackedSlice[] =>
    [...slices.values()].filter(({ name }) => !keep.includes(name))

  function follow(reset: Reset | undefined): void {
    // A page that has only just loaded has nothing of the last user.
    if (!resets.hear(reset) || !document) return
    for (const slice of slicesBut(reset.keep)) slice.reset()
    dueReset = { ...resetStore({ keep: reset.keep }), meta: { fromOtherTab: true } }
  }

  function onReset({ action, state }: Transition, keep: string[]): void {
    if (Object(action.meta).fromOtherTab) {
      dueReset = undefined
      // These slices may hold what the next user has stored already.
      for (const slice of slicesBut(keep)) slice.needsRestore = true
      return
    }
    resets.add(keep)
    if (document) document = resets.applyTo(document)
    for (const slice of slicesBut(keep)) slice.reset(sliceStateIn(state, slice.name))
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
    clear,
    follow,
    hasLoaded: () => !!document,
    isUnsaved: () => resets.isUnsaved || [...slices.values()].some((slice) => slice.isUnsaved),
    include(given, omit) {
      const name = sliceKey(given)
      noteSliceUse(host.getState, given, 'persist')
      const rules = sliceRules(given, omit)
      const existing = slices.get(name)
      if (existing) {
        existing.rules = rules
        return
      }
      const slice = new TrackedSlice(name, rules, page, rootState)
      slices.set(name, slice)
      if (document) slice.merge(document)
    },
    onAction(transition, isFailing) {
      const { action, state, previousState } = transition
      const given = restored.match(action) ? action.payload : {}
      const event = eventOf(action, options, host)
      let isRestoreDue = false
      rootState = state
      const keep = resetStore.match(action) ? action.payload.keep : undefined
      if (keep) onReset(transition, keep)
      for (const slice of slices.values()) {
        if (keep && !keep.includes(slice.name)) continue
        const wasWaiting = slice.needsRestore && sliceStateIn(previousState, slice.name) !== undefined
        if (!Object.hasOwn(given, slice.name)) slice.onAction(transition, event, isFailing)
        else if (slice.wasRestoreIgnored(given[slice.name], transition)) isRestoreIgnored = true
        else slice.onRestored(sliceStateIn(state, slice.name))
        isRestoreDue ||= !wasWaiting && isWaiting(slice)
      }
      return isRestoreDue
    },
    merge(stored) {
      // Before any slice changes, so that damaged data is not used in part.
      for (const [name, entry] of stored?.entries ?? []) if (slices.has(name)) contentOf(name, entry)
      if (wasCleared(stored)) clear()
      follow(stored?.reset)
      const next = resets.applyTo(stored ?? emptyDocument(document?.cleared))
      for (const slice of slices.values()) slice.merge(next)
      document = next
    },
    prepareWrite() {
      const base = document as StoredDocument
      const entries = new Map(base.entries)
      const confirms: (() => void)[] = []
      const error = forEachUnsaved((slice) => {
        const [entry, confirm] = slice.prepareEntry(isDatabase)
        entries.set(slice.name, entry)
        confirms.push(confirm)
      })
      const next = { ...base, entries, created: base.created ?? nextStamp(base.cleared) }
      const isChanged = resets.isUnsaved || confirms.length > 0
      return {
        document: isChanged ? next : undefined,
        error,
        confirm() {
          // A `clear` or a reset came while this write was in flight. The next read tells what has been stored.
          if (document !== base || !isChanged) return
          for (const confirm of confirms) confirm()
          resets.confirm(next)
          document = next
        },
      }
    },
    prepareBackup(cleared) {
      const changes: [string, Backup['slices'][string]][] = []
      if (!cleared) forEachUnsaved((slice) => changes.push([slice.name, slice.prepareBackup()]))
      return {
        millrace: BACKUP_FORMAT,
        version,
        created: document?.created,
        page,
        stamp: cleared ? (document?.cleared as number) : nextStamp(document?.cleared),
        cleared,
        reset: resets.own,
        knownReset: resets.last?.stamp,
        slices: Object.fromEntries(changes),
      }
    },
    forget(backup) {
      for (const [name, { steps }] of Object.entries(backup.slices))
        slices.get(name)?.forget(steps.at(-1)?.number ?? 0)
    },
    dispatchRestored() {
      try {
        if (dueReset) host.dispatch(dueReset)
        const stale = [...slices.values()].filter(isWaiting)
        if (stale.length)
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
