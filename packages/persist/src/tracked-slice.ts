import {
  RESET,
  reduceSlice,
  type SliceLike,
  type SliceReducer,
  shallowEqual,
  sliceKey,
  sliceStateIn,
  type Transition,
  type UnknownAction,
} from '@millrace/store'
import { stringify } from 'devalue'
import { deletedDefaults, withDefaults } from './defaults.ts'
import { type Entry, nextStamp } from './document.ts'
import { restored } from './restored.ts'

/** Bounds the memory that is used while saving keeps failing. */
const MAX_UNSAVED_ACTIONS = 10_000
/** An older entry that appears this soon after a write means that another tab raced the write. */
const RACE_WINDOW_MS = 5000
/** How many past stamps are kept, to recognise this tab's own writes and stale copies. */
const MAX_STAMP_HISTORY = 16

/** A write that is in flight, or that reported a failure and may still have been stored. */
interface UnconfirmedWrite {
  stamp: number
  value: unknown
  /** How many of `unsavedActions` the write includes. */
  actionCount: number
}

/** One persisted slice: its last saved state, and the actions that were dispatched since. */
export class TrackedSlice {
  readonly name: string
  /** Whether `persistedState` must still be sent to the store in a `restored` action. */
  needsRestore = false
  reducer: SliceReducer

  /** The same as the slice's state in the store, except after time travel or while `needsRestore` is set. */
  private state: unknown
  private savedState: unknown
  /** Undefined once there were too many to keep. */
  private unsavedActions: UnknownAction[] | undefined = []
  private unconfirmedWrites: UnconfirmedWrite[] = []
  /** The stamp of the stored entry that `state` is based on, then the stamps of earlier entries. */
  private stampHistory: number[] = []
  private writtenAt = -Infinity
  /** Another tab has replaced this tab's write with an older entry, so the slice must be written again. */
  private isOverwritten = false
  private handledTypes: Set<string> | undefined

  constructor(slice: SliceLike, root: unknown) {
    this.name = sliceKey(slice)
    this.reducer = slice.reducer as SliceReducer
    const live = sliceStateIn(root, this.name)
    this.state = live === undefined ? this.initial() : live
    this.savedState = this.persistedState
  }

  /** The state without what must not be stored, such as optimistic changes. */
  get persistedState(): unknown {
    return this.reducer.persistedPart?.(this.state) ?? this.state
  }

  get isUnsaved(): boolean {
    return (
      this.isOverwritten ||
      this.unconfirmedWrites.length > 0 ||
      !shallowEqual(this.persistedState, this.savedState)
    )
  }

  /** Whether the unsaved actions can be applied again over another state. */
  get canRebase(): boolean {
    return !!this.unsavedActions
  }

  /**
   * `phase` is the status of the first read. Until that read succeeds, even an action that changes nothing is kept,
   * because it may change the stored state.
   */
  onAction({ action, state, previousState }: Transition, phase: 'loading' | 'failed' | 'loaded'): void {
    const [before, after] = [sliceStateIn(previousState, this.name), sliceStateIn(state, this.name)]
    if (after === undefined) {
      // A lazy slice that is not in the store yet must not get the last user's stored state later.
      if (action.type !== RESET) return
      this.state = this.reduce(this.state, action)
      if (phase !== 'loaded' || this.isUnsaved) this.unsavedActions?.push(action)
      return
    }
    if (before === undefined && this.stamp === undefined && !this.unsavedActions?.length) {
      this.state = after
      this.savedState = this.persistedState
    }
    if (before === undefined || (phase === 'loaded' && before === after && before === this.state)) return

    // A reducer's reaction to `restored` is not saved. Saving it would dispatch `restored` in the other tab, and
    // the two tabs could loop forever.
    const isReactionToRestore = phase === 'loaded' && restored.match(action) && !this.isUnsaved
    this.state = Object.is(before, this.state) ? after : this.reduce(this.state, action)
    if (isReactionToRestore) this.savedState = this.persistedState
    if (phase === 'loaded' && !this.isUnsaved) this.unsavedActions = []
    else if (
      this.handles(action) &&
      (this.unsavedActions?.push(action) ?? 0) > MAX_UNSAVED_ACTIONS &&
      phase !== 'loading'
    ) {
      this.unsavedActions = undefined
    }
  }

  /** For actions that came before the slice was included, and must still be applied over its stored state. */
  addUnsaved(actions: UnknownAction[]): void {
    this.unsavedActions?.push(...actions)
  }

  /** Whether the store ignored a `restored` action that should have changed this slice to `given`. */
  wasRestoreIgnored(given: unknown, { action, state, previousState }: Transition): boolean {
    const after = sliceStateIn(state, this.name)
    if (!Object.is(sliceStateIn(previousState, this.name), after) || Object.is(after, given)) return false
    return !shallowEqual(after, this.reduce(given, action))
  }

  /** Called when the store has reduced `restored`. `state` is the slice's new state. */
  onRestored(state: unknown): void {
    const wasUnsaved = this.isUnsaved
    this.state = state
    this.needsRestore = false
    if (!wasUnsaved) this.savedState = this.persistedState
  }

  /**
   * Returns true if another tab has changed `entry`. If `entry` is a stale copy, marks the slice as unsaved
   * instead.
   */
  detectExternalChange(entry: Entry | undefined, hasDocument: boolean): boolean {
    if (entry?.stamp === this.stamp) {
      // Drop early actions that changed nothing, or they would be replayed over another tab's later write.
      if (!this.isUnsaved) this.unsavedActions = []
      return false
    }
    // Another tab may have written back a stale copy: localStorage reaches other tabs late, and Web Locks may be
    // missing.
    const isAncestor = !!entry && this.stampHistory.includes(entry.stamp)
    const age = Date.now() - this.writtenAt
    const isRace = hasDocument && age >= 0 && age < RACE_WINDOW_MS && (entry?.stamp ?? 0) < (this.stamp ?? 0)
    this.isOverwritten = isAncestor || isRace
    return !this.isOverwritten
  }

  /** Takes `stored` as the saved state, and replays the unsaved actions on top of it. */
  rebase({ stamp, follows = [], deleted }: Entry, stored: unknown): void {
    this.stampHistory = [stamp, ...follows].slice(0, MAX_STAMP_HISTORY)
    this.unconfirmedWrites = []
    this.writtenAt = -Infinity
    this.savedState = withDefaults(this.initial(), stored, deleted)
    if (!this.unsavedActions) return
    this.state = this.unsavedActions.reduce((state, action) => this.reduce(state, action), this.savedState)
    this.needsRestore = true
    if (!this.isUnsaved) this.unsavedActions = []
  }

  reset(): void {
    this.state = this.savedState = this.initial()
    this.stampHistory = []
    this.unconfirmedWrites = []
    this.unsavedActions = []
    this.writtenAt = -Infinity
    this.isOverwritten = false
    this.needsRestore = true
  }

  /**
   * The entry to write. An unload backup has no read before it, so its `follows` also lists the unconfirmed writes,
   * any of which may be in the storage. Throws if the state cannot be serialised.
   */
  prepareEntry(isUnloadBackup: boolean): Entry {
    const value = this.persistedState
    const unconfirmed = isUnloadBackup ? this.unconfirmedWrites.map(({ stamp }) => stamp).reverse() : []
    const entry = {
      stamp: nextStamp(this.stamp),
      follows: [...unconfirmed, ...this.stampHistory],
      state: stringify(value),
      deleted: deletedDefaults(this.initial(), value),
    }
    const write = { stamp: entry.stamp, value, actionCount: this.unsavedActions?.length ?? 0 }
    this.unconfirmedWrites = [...this.unconfirmedWrites, write].slice(-MAX_STAMP_HISTORY)
    return entry
  }

  /** Confirms the unconfirmed writes that `entry` is, or is based on. Returns true if there were any. */
  confirmWritesIn(entry: Entry | undefined): boolean {
    const succeeded = this.unconfirmedWrites.filter(
      ({ stamp }) => stamp === entry?.stamp || entry?.follows?.includes(stamp),
    )
    this.confirm(succeeded.at(-1))
    return succeeded.length > 0
  }

  private get stamp(): number | undefined {
    return this.stampHistory[0]
  }

  private confirm(write: UnconfirmedWrite | undefined): void {
    if (!write) return
    const { stamp, value, actionCount } = write
    this.stampHistory = [stamp, ...this.stampHistory].slice(0, MAX_STAMP_HISTORY)
    this.savedState = value
    this.unconfirmedWrites = this.unconfirmedWrites
      .slice(this.unconfirmedWrites.indexOf(write) + 1)
      .map((later) => ({ ...later, actionCount: later.actionCount - actionCount }))
    this.isOverwritten = false
    this.writtenAt = Date.now()
    this.unsavedActions = this.isUnsaved ? this.unsavedActions?.slice(actionCount) : []
  }

  private initial(): unknown {
    return this.reducer(undefined, { type: '@@redux/INIT' })
  }

  private handles({ type }: UnknownAction): boolean {
    const handledTypes = this.handledTypes ?? this.reducer.handledTypes?.()
    if (handledTypes) this.handledTypes ??= new Set(handledTypes)
    return type === RESET || (this.handledTypes?.has(type) ?? true)
  }

  private reduce(state: unknown, action: UnknownAction): unknown {
    try {
      return reduceSlice(this.reducer, this.name, state, action)
    } catch {
      // As in the store, an action that makes the reducer throw changes nothing.
      return state
    }
  }
}
