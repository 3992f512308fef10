import { type PluginHost, type SliceLike, sliceKey, sliceStateIn, type Transition } from '@millrace/store'
import {
  type Entries,
  readDocument,
  type StoredDocument,
  stampAfter,
  stateOf,
  unusable,
  writeDocument,
} from './document.ts'
import { failure, UnusableData } from './errors.ts'
import { restored } from './restored.ts'
import { TrackedSlice } from './tracked-slice.ts'
import type { PersistOptions } from './types.ts'

/** A write that has been put together. */
export interface Write {
  /** Undefined if there is nothing to write. */
  text: string | undefined
  /** For a slice that had to be left out. */
  error: Error | undefined
  confirm(): void
}

/** This tab's copy of the stored state. It reconciles that with the store, and does no input or output. */
export interface Replica {
  /** Whether the storage has been read, or is known to be empty. */
  isRead(): boolean
  isUnsaved(): boolean
  include(slice: SliceLike): void
  /** Returns whether a late slice has joined the store, and lacks its stored state. */
  follow(transition: Transition, isLoading: boolean): boolean
  /**
   * Takes in what the storage holds, and throws if that cannot be used. Returns whether it has a write of this
   * tab that had reported a failure.
   */
  absorb(text: string | null | undefined): boolean
  /** The unsaved slices over what was last absorbed. */
  compose(): Write
  /** The unsaved slices alone, for a page that cannot read first. A later `absorb` shows what became of them. */
  composeParting(): string
  reset(): void
  /** Gives the store whatever it lacks. Call it outside any dispatch, so that no action is on its way. */
  present(): void
}

/** What the storage last held. */
type Known = StoredDocument & { text: string | undefined; migrated: boolean }

export function createReplica(host: PluginHost, options: PersistOptions, firstState: unknown): Replica {
  const slices = new Map<string, TrackedSlice>()
  let known: Known | undefined
  let lastSeen = firstState
  let isRefused = false

  const read = (text?: string): Known => ({ text, ...readDocument(text, options) })

  function take(entries: Entries, hasDocument: boolean, among: TrackedSlice[]): void {
    const news = among.filter((slice) => slice.isNews(entries.get(slice.name), hasDocument))
    if (!known && news.some((slice) => !slice.canMerge)) {
      throw new UnusableData('Too much has changed to be merged with the stored state. Reload the page.')
    }
    const decoded = news.map((slice) => {
      const entry = entries.get(slice.name)
      return { slice, entry, state: entry && stateOf(slice.name, entry) }
    })
    for (const { slice, entry, state } of decoded) {
      if (entry) slice.adopt(entry, state)
      else slice.reset()
    }
  }

  function present(): void {
    const due = [...slices.values()].filter(
      ({ isAhead, name }) => isAhead && sliceStateIn(lastSeen, name) !== undefined,
    )
    if (!due.length) return
    try {
      host.dispatch(restored(Object.fromEntries(due.map(({ name, lasting }) => [name, lasting]))))
    } catch (error) {
      throw unusable('was refused by a reducer or a middleware', error)
    }
    if (isRefused) throw new UnusableData('persist needs a store of `slices`, and this one runs a `reducer`.')
  }

  function prepare(isUnread: boolean): { changes: Entries; error: Error | undefined } {
    const changes: Entries = new Map()
    let error: Error | undefined
    for (const slice of slices.values()) {
      try {
        if (slice.isUnsaved) changes.set(slice.name, slice.prepare(isUnread))
      } catch (cause) {
        error ??= failure(`The slice "${slice.name}" cannot be stored`, cause)
      }
    }
    return { changes, error }
  }

  return {
    present,
    isRead: () => !!known,
    isUnsaved: () => !!known?.migrated || [...slices.values()].some((slice) => slice.isUnsaved),
    include(given) {
      const taken = slices.get(sliceKey(given))
      const slice = taken ?? new TrackedSlice(given, lastSeen)
      slice.reducer = given.reducer as TrackedSlice['reducer']
      slices.set(slice.name, slice)
      if (known && !taken) take(known.entries, true, [slice])
    },
    follow(transition, isLoading) {
      const { action, state, previousState } = transition
      const given = restored.match(action) ? action.payload : {}
      let hasJoined = false
      lastSeen = state
      for (const slice of slices.values()) {
        const [before, after] = [sliceStateIn(previousState, slice.name), sliceStateIn(state, slice.name)]
        hasJoined ||= slice.isAhead && before === undefined && after !== undefined
        if (!Object.hasOwn(given, slice.name))
          slice.follow(transition, known ? 'read' : isLoading ? 'loading' : 'unread')
        else if (slice.wasIgnored(given[slice.name], transition)) isRefused = true
        else slice.caughtUp(after)
      }
      return hasJoined
    },
    absorb(given) {
      const text = given ?? undefined
      // The same text is not migrated twice.
      const next = known && known.text === text ? known : read(text)
      const isCleared = text === undefined && known?.text !== undefined
      const all = [...slices.values()]
      const landed = all.filter((slice) => slice.confirmFrom(next.entries.get(slice.name)))
      if (isCleared) for (const slice of all) slice.reset()
      else take(next.entries, text !== undefined, all)
      known = next
      return landed.length > 0
    },
    compose() {
      const base = known
      const { version, created = stampAfter(), entries, migrated } = base ?? read()
      const { changes, error } = prepare(false)
      const next = { version, created, entries: new Map([...entries, ...changes]) }
      const text = changes.size || migrated ? writeDocument(next) : undefined
      return {
        text,
        error,
        confirm() {
          // A `clear` or a newer write has come in between.
          if (known !== base) return
          for (const [name, entry] of changes) slices.get(name)?.confirmFrom(entry)
          known = { ...next, text, migrated: false }
        },
      }
    },
    composeParting: () => writeDocument({ ...(known ?? read()), entries: prepare(true).changes }),
    reset() {
      for (const slice of slices.values()) slice.reset()
      known = read()
    },
  }
}
