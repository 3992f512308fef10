import {
  type PluginHost,
  RESET,
  resets,
  type SliceLike,
  sliceKey,
  sliceStateIn,
  type Transition,
} from '@millrace/store'
import {
  type Entries,
  nextStamp,
  parseEntryState,
  readDocument,
  type StoredDocument,
  unusableDataError,
  writeDocument,
} from './document.ts'
import { UnusableData, wrapError } from './errors.ts'
import { restored } from './restored.ts'
import { TrackedSlice } from './tracked-slice.ts'
import type { PersistOptions } from './types.ts'

/** A write that is ready for `setItem`. */
export interface PreparedWrite {
  /** Undefined if there is nothing to write. */
  text: string | undefined
  /** Set if a slice could not be serialised. The other slices are still in `text`. */
  error: Error | undefined
  /** Call this once the storage has accepted `text`. */
  confirm(): void
}

/** This tab's copy of the stored state. It merges stored changes with the store's, and never calls the storage. */
export interface Replica {
  /** Whether the storage has been read, or is known to be empty. */
  hasLoaded(): boolean
  isUnsaved(): boolean
  include(slice: SliceLike): void
  /** Returns true if the action added a lazy slice whose stored state has yet to be restored. */
  onAction(transition: Transition, isLoading: boolean): boolean
  /**
   * Merges the stored text into the slices, and throws if the text is unusable. Returns true if the text contains
   * an unconfirmed write of this tab, such as a write that reported a failure but succeeded.
   */
  mergeStored(text: string | null | undefined): boolean
  /** The item as last read, with the unsaved slices replaced. */
  prepareWrite(): PreparedWrite
  /** Only the unsaved slices. If the page stays open, a later `mergeStored` finds out whether they were saved. */
  prepareUnloadBackup(): string
  reset(): void
  /** Dispatches `restored` for the slices that need it. Call it only when no other action is queued. */
  dispatchRestored(): void
}

/** The item as this tab last read or wrote it. */
type StoredSnapshot = StoredDocument & { text: string | undefined; migrated: boolean }

export function createReplica(host: PluginHost, options: PersistOptions, firstState: unknown): Replica {
  const slices = new Map<string, TrackedSlice>()
  let lastStored: StoredSnapshot | undefined
  let rootState = firstState
  let isRestoreIgnored = false
  /** `resetStore` actions that have not reached the stored slices which this page has not loaded. */
  let unsavedResets: Transition['action'][] = []

  const read = (text?: string): StoredSnapshot => ({ text, ...readDocument(text, options) })

  function applyEntries(entries: Entries, hasDocument: boolean, candidates: TrackedSlice[]): void {
    const changed = candidates.filter((slice) =>
      slice.detectExternalChange(entries.get(slice.name), hasDocument),
    )
    if (!lastStored && changed.some((slice) => !slice.canRebase)) {
      throw new UnusableData('Too much has changed to be merged with the stored state. Reload the page.')
    }
    const decoded = changed.map((slice) => {
      const entry = entries.get(slice.name)
      return { slice, entry, state: entry && parseEntryState(slice.name, entry) }
    })
    for (const { slice, entry, state } of decoded) {
      if (entry) slice.rebase(entry, state)
      else slice.reset()
    }
  }

  function dispatchRestored(): void {
    const stale = [...slices.values()].filter(
      ({ needsRestore, name }) => needsRestore && sliceStateIn(rootState, name) !== undefined,
    )
    if (!stale.length) return
    try {
      host.dispatch(
        restored(Object.fromEntries(stale.map(({ name, persistedState }) => [name, persistedState]))),
      )
    } catch (error) {
      throw unusableDataError('was refused by a reducer or a middleware', error)
    }
    if (isRestoreIgnored)
      throw new UnusableData('persist needs a store of `slices`, and this one runs a `reducer`.')
  }

  function prepareChanges(isUnloadBackup: boolean): { changes: Entries; error: Error | undefined } {
    const changes: Entries = new Map()
    let error: Error | undefined
    for (const slice of slices.values()) {
      try {
        if (slice.isUnsaved) changes.set(slice.name, slice.prepareEntry(isUnloadBackup))
      } catch (cause) {
        error ??= wrapError(`The slice "${slice.name}" cannot be stored`, cause)
      }
    }
    return { changes, error }
  }

  return {
    dispatchRestored,
    hasLoaded: () => !!lastStored,
    isUnsaved: () =>
      !!lastStored?.migrated ||
      unsavedResets.length > 0 ||
      [...slices.values()].some((slice) => slice.isUnsaved),
    include(given) {
      const existing = slices.get(sliceKey(given))
      const slice = existing ?? new TrackedSlice(given, rootState)
      slice.reducer = given.reducer as TrackedSlice['reducer']
      slices.set(slice.name, slice)
      if (!existing) slice.addUnsaved(unsavedResets)
      if (lastStored && !existing) applyEntries(lastStored.entries, true, [slice])
    },
    onAction(transition, isLoading) {
      const { action, state, previousState } = transition
      const given = restored.match(action) ? action.payload : {}
      let wasSliceAdded = false
      rootState = state
      if (action.type === RESET) unsavedResets = [...unsavedResets, action]
      for (const slice of slices.values()) {
        const [before, after] = [sliceStateIn(previousState, slice.name), sliceStateIn(state, slice.name)]
        wasSliceAdded ||= slice.needsRestore && before === undefined && after !== undefined
        if (!Object.hasOwn(given, slice.name))
          slice.onAction(transition, lastStored ? 'loaded' : isLoading ? 'loading' : 'failed')
        else if (slice.wasRestoreIgnored(given[slice.name], transition)) isRestoreIgnored = true
        else slice.onRestored(after)
      }
      return wasSliceAdded
    },
    mergeStored(given) {
      const text = given ?? undefined
      // The same text is not migrated twice.
      const next = lastStored && lastStored.text === text ? lastStored : read(text)
      const isCleared = text === undefined && lastStored?.text !== undefined
      const all = [...slices.values()]
      const confirmed = all.filter((slice) => slice.confirmWritesIn(next.entries.get(slice.name)))
      if (isCleared) for (const slice of all) slice.reset()
      else applyEntries(next.entries, text !== undefined, all)
      lastStored = next
      return confirmed.length > 0
    },
    prepareWrite() {
      const base = lastStored
      const { version, created = nextStamp(), entries, migrated } = base ?? read()
      const { changes, error } = prepareChanges(false)
      const savedResets = unsavedResets
      const kept = [...entries].filter(
        ([name]) => slices.has(name) || !savedResets.some(({ payload }) => resets(payload, name)),
      )
      const next = { version, created, entries: new Map([...kept, ...changes]) }
      const text = changes.size || migrated || kept.length < entries.size ? writeDocument(next) : undefined
      if (text === undefined) unsavedResets = []
      return {
        text,
        error,
        confirm() {
          // A `clear` or a newer write happened while this write was in flight.
          if (lastStored !== base) return
          for (const [name, entry] of changes) slices.get(name)?.confirmWritesIn(entry)
          unsavedResets = unsavedResets.filter((action) => !savedResets.includes(action))
          lastStored = { ...next, text, migrated: false }
        },
      }
    },
    prepareUnloadBackup: () =>
      writeDocument({ ...(lastStored ?? read()), entries: prepareChanges(true).changes }),
    reset() {
      for (const slice of slices.values()) slice.reset()
      unsavedResets = []
      lastStored = read()
    },
  }
}
