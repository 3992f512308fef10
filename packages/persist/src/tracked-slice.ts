import {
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
import { type Entry, stampAfter } from './document.ts'
import { restored } from './restored.ts'

/** While saving fails, the log of unsaved actions stops here. */
const MAX_LOG = 10_000
/** For this many milliseconds after a write, an older entry means that another tab has raced it. */
const RACE_TIME = 5000
/** How many writes back a tab can tell that its own has landed, or that an entry is an old copy. */
const MAX_LINEAGE = 16

/** A write that is under way, or that failed and may have landed all the same. */
interface Attempt {
  stamp: number
  value: unknown
  /** How many actions of the log it covers. */
  actions: number
}

/** One slice between the store and the storage: what is stored, and the actions that have come since. */
export class TrackedSlice {
  readonly name: string
  /** Whether the store has yet to be given `lasting`. */
  isAhead = false
  reducer: SliceReducer

  /** The store's own, unless DevTools has rewritten that or the store has yet to catch up. */
  private state: unknown
  private saved: unknown
  private log: UnknownAction[] | undefined = []
  private attempts: Attempt[] = []
  /** Of the entry that `state` builds on, and of those before it. */
  private lineage: number[] = []
  private writtenAt = -Infinity
  private isOverwritten = false
  private types: Set<string> | undefined

  constructor(slice: SliceLike, root: unknown) {
    this.name = sliceKey(slice)
    this.reducer = slice.reducer as SliceReducer
    const live = sliceStateIn(root, this.name)
    this.state = live === undefined ? this.initial() : live
    this.saved = this.lasting
  }

  /** The state less what must not be stored, such as unconfirmed changes. */
  get lasting(): unknown {
    return this.reducer.persistedPart?.(this.state) ?? this.state
  }

  get isUnsaved(): boolean {
    return this.isOverwritten || this.attempts.length > 0 || !shallowEqual(this.lasting, this.saved)
  }

  /** Whether the unsaved actions can be applied again over another state. */
  get canMerge(): boolean {
    return !!this.log
  }

  /** `phase` is how the storage stands: before it is read, even an action that changes nothing here counts. */
  follow({ action, state, previousState }: Transition, phase: 'loading' | 'unread' | 'read'): void {
    const [before, after] = [sliceStateIn(previousState, this.name), sliceStateIn(state, this.name)]
    if (after === undefined) return
    if (before === undefined && this.stamp === undefined && !this.log?.length) {
      this.state = after
      this.saved = this.lasting
    }
    if (before === undefined || (phase === 'read' && before === after && before === this.state)) return

    // Were it saved, another slice could answer it in the other tab, and so on without end.
    const isEcho = phase === 'read' && restored.match(action) && !this.isUnsaved
    this.state = Object.is(before, this.state) ? after : this.reduce(this.state, action)
    if (isEcho) this.saved = this.lasting
    if (phase === 'read' && !this.isUnsaved) this.log = []
    else if (this.handles(action) && (this.log?.push(action) ?? 0) > MAX_LOG && phase !== 'loading') {
      this.log = undefined
    }
  }

  /** Whether the store kept its state, although the reducer would have made another of `given`. */
  wasIgnored(given: unknown, { action, state, previousState }: Transition): boolean {
    const after = sliceStateIn(state, this.name)
    if (!Object.is(sliceStateIn(previousState, this.name), after) || Object.is(after, given)) return false
    return !shallowEqual(after, this.reduce(given, action))
  }

  /** The store has taken `lasting`, and made `state` of it. */
  caughtUp(state: unknown): void {
    const wasUnsaved = this.isUnsaved
    this.state = state
    this.isAhead = false
    if (!wasUnsaved) this.saved = this.lasting
  }

  /** Whether the storage holds something that this tab has not seen. */
  isNews(entry: Entry | undefined, hasDocument: boolean): boolean {
    if (entry?.stamp === this.stamp) {
      // Early actions that changed nothing must not wait for whatever another tab stores later.
      if (!this.isUnsaved) this.log = []
      return false
    }
    // A tab may have written back an old copy: localStorage reaches it late, and there may be no lock.
    const isAncestor = !!entry && this.lineage.includes(entry.stamp)
    const age = Date.now() - this.writtenAt
    const isRace = hasDocument && age >= 0 && age < RACE_TIME && (entry?.stamp ?? 0) < (this.stamp ?? 0)
    this.isOverwritten = isAncestor || isRace
    return !this.isOverwritten
  }

  /** Builds on a stored state from now on, with the unsaved actions on top. */
  adopt({ stamp, follows = [], deleted }: Entry, stored: unknown): void {
    this.lineage = [stamp, ...follows].slice(0, MAX_LINEAGE)
    this.attempts = []
    this.writtenAt = -Infinity
    this.saved = withDefaults(this.initial(), stored, deleted)
    if (!this.log) return
    this.state = this.log.reduce((state, action) => this.reduce(state, action), this.saved)
    this.isAhead = true
    if (!this.isUnsaved) this.log = []
  }

  reset(): void {
    this.state = this.saved = this.initial()
    this.lineage = []
    this.attempts = []
    this.log = []
    this.writtenAt = -Infinity
    this.isOverwritten = false
    this.isAhead = true
  }

  /**
   * The entry to write. With no read before it, it also builds on the writes whose fate is not known. Throws if the
   * state cannot be stored.
   */
  prepare(isUnread: boolean): Entry {
    const value = this.lasting
    const unsure = isUnread ? this.attempts.map(({ stamp }) => stamp).reverse() : []
    const entry = {
      stamp: stampAfter(this.stamp),
      follows: [...unsure, ...this.lineage],
      state: stringify(value),
      deleted: deletedDefaults(this.initial(), value),
    }
    const attempt = { stamp: entry.stamp, value, actions: this.log?.length ?? 0 }
    this.attempts = [...this.attempts, attempt].slice(-MAX_LINEAGE)
    return entry
  }

  /** Returns whether the stored entry is, or builds on, a write that was not known to have landed. */
  confirmFrom(entry: Entry | undefined): boolean {
    const landed = this.attempts.filter(
      ({ stamp }) => stamp === entry?.stamp || entry?.follows?.includes(stamp),
    )
    this.confirm(landed.at(-1))
    return landed.length > 0
  }

  private get stamp(): number | undefined {
    return this.lineage[0]
  }

  private confirm(attempt: Attempt | undefined): void {
    if (!attempt) return
    const { stamp, value, actions } = attempt
    this.lineage = [stamp, ...this.lineage].slice(0, MAX_LINEAGE)
    this.saved = value
    this.attempts = this.attempts
      .slice(this.attempts.indexOf(attempt) + 1)
      .map((later) => ({ ...later, actions: later.actions - actions }))
    this.isOverwritten = false
    this.writtenAt = Date.now()
    this.log = this.isUnsaved ? this.log?.slice(actions) : []
  }

  private initial(): unknown {
    return this.reducer(undefined, { type: '@@redux/INIT' })
  }

  private handles({ type }: UnknownAction): boolean {
    const types = this.types ?? this.reducer.handledTypes?.()
    if (types) this.types ??= new Set(types)
    return this.types?.has(type) ?? true
  }

  private reduce(state: unknown, action: UnknownAction): unknown {
    try {
      return this.reducer(state, action)
    } catch {
      // As in the store, an action that does not fit changes nothing.
      return state
    }
  }
}
