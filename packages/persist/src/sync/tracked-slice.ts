import {
  applyPatches,
  diff,
  shallowEqual,
  sliceStateIn,
  type Transition,
  type UnknownAction,
} from '@millrace/store'
import { stringify } from 'devalue'
import { UnusableData } from '../errors.ts'
import type { SliceBackup } from '../format/backup.ts'
import { deletedDefaults, withDefaults } from '../format/defaults.ts'
import type { StoredDocument } from '../format/document.ts'
import { type Content, contentOf, type Entry, nextEntry } from '../format/entry.ts'
import { restored } from '../restored.ts'
import { ChangeLog, type Redo, redoDifference } from './change-log.ts'
import type { SliceRules } from './slice-rules.ts'

/** `next`, in which each part that equals the one in `old` is that one. Only real changes then wake subscribers. */
function reusing(old: unknown, next: unknown): unknown {
  const patch = diff(old, next, 'records')
  return patch ? applyPatches(old, [patch]) : old
}

/** One persisted slice. Its value is always the stored value with this page's unsaved changes on top. */
export class TrackedSlice {
  readonly name: string
  rules: SliceRules
  /** Whether `restoredState` must still be sent to the store. */
  needsRestore = false

  private readonly page: string
  private readonly log = new ChangeLog()
  /** The same as the slice's state in the store, except after time travel or while `needsRestore` is set. */
  private state: unknown
  /** As last read or written. */
  private stored: { entry: Entry; content: Content } | undefined
  /** The value that the unsaved changes start from. */
  private base: unknown
  /**
   * `'overflowed'`: the first read kept failing, and the many actions since then were let go.
   * `'outdated'`: the value holds changes that have been dropped from the log.
   */
  private phase: 'unread' | 'overflowed' | 'read' | 'outdated' = 'unread'

  constructor(name: string, rules: SliceRules, page: string, root: unknown) {
    this.name = name
    this.rules = rules
    this.page = page
    const live = sliceStateIn(root, name)
    this.startFrom(live === undefined ? rules.initialState() : live)
  }

  get isUnsaved(): boolean {
    return this.log.hasUnsaved
  }

  get restoredState(): unknown {
    return this.rules.stateOf(this.value, this.rules.omittedFrom(this.state))
  }

  private get value(): unknown {
    return this.rules.valueOf(this.state)
  }

  /** `event` is the hash of the action's event id, or `''`. `isFailing` is whether the storage is. */
  onAction({ action, state, previousState }: Transition, event: string, isFailing: boolean): void {
    const [before, after] = [sliceStateIn(previousState, this.name), sliceStateIn(state, this.name)]
    if (before === undefined) {
      if (after !== undefined && !this.stored && !this.isUnsaved) this.startFrom(after)
      return
    }
    const isInStep = Object.is(before, this.state)
    if (this.phase === 'read' && isInStep && before === after && !event) return
    this.advance(isInStep ? after : this.rules.reduce(this.state, action), action, event, isFailing)
  }

  /** Whether the store ignored a `restored` action that should have changed this slice to `given`. */
  wasRestoreIgnored(given: unknown, { action, state, previousState }: Transition): boolean {
    const after = sliceStateIn(state, this.name)
    if (!Object.is(sliceStateIn(previousState, this.name), after) || Object.is(after, given)) return false
    return !shallowEqual(after, this.rules.reduce(given, action))
  }

  /** Called when the store has reduced `restored`. `state` is the slice's new state. */
  onRestored(state: unknown): void {
    this.state = state
    this.needsRestore = false
  }

  /** Takes the document's value as the base, and redoes the changes that it lacks. Throws if the entry is damaged. */
  merge(document: StoredDocument): void {
    const { phase } = this
    const entry = document.entries.get(this.name)
    if (phase === 'read' && entry === this.stored?.entry) return
    if (phase === 'overflowed')
      throw new UnusableData('Too much has changed to be merged with the stored state. Reload the page.')
    const hadEntry = !!this.stored
    this.setStored(entry)
    this.phase = 'read'
    if (entry || hadEntry || phase === 'outdated') this.rebase(phase === 'unread')
    if (!this.log.unsavedEvents() && shallowEqual(this.value, this.base)) this.log.dropUnsaved()
  }

  /** The entry to write, and what to call once it is stored. Throws if the value cannot be stored. */
  prepareEntry(canPatch: boolean): [entry: Entry, confirm: () => void] {
    const { value } = this
    const writer: [string, number] = [this.page, this.log.markBoundary()]
    const update = { value, writer, events: this.log.unsavedEvents(), deleted: this.deletedFrom(value) }
    // A patch would leave a field that was stored before it was omitted.
    const hasOmitted = Object.keys(this.rules.omittedFrom(this.stored?.content.value ?? value)).length > 0
    const entry = nextEntry(this.name, this.stored?.entry, update, canPatch && !hasOmitted)
    return [
      entry,
      () => {
        this.setStored(entry)
        this.base = value
      },
    ]
  }

  /** Throws if a change cannot be stored. */
  prepareBackup(): SliceBackup {
    const { value, base, stored } = this
    const steps = this.log.toSteps(stored ? stored.content.value : base, base, value, true)
    this.log.markBoundary()
    return {
      start: stored ? undefined : stringify(base),
      deleted: this.deletedFrom(value),
      steps: steps.map(({ number, events, patches }) => ({
        number,
        events: events || undefined,
        text: stringify(patches),
      })),
    }
  }

  /** Another tab has stored the changes up to this number, or has discarded them on purpose. */
  forget(number: number): void {
    this.log.drop(number)
    this.phase = 'outdated'
  }

  /** Forgets what is stored, and every change. `live` is the slice's state if the store has just reset it too. */
  reset(live?: unknown): void {
    this.startFrom(live === undefined ? this.rules.initialState() : live)
    this.log.drop()
    this.stored = undefined
    this.phase = 'read'
    this.needsRestore = live === undefined
  }

  private startFrom(state: unknown): void {
    this.state = state
    this.base = this.value
  }

  private advance(next: unknown, action: UnknownAction, event: string, isFailing: boolean): void {
    const { rules, log, phase } = this
    const [before, after] = [this.value, rules.valueOf(next)]
    // Even an action that changes nothing is kept if it has an event id, or may change a state that is not read yet. A
    // reaction to `restored` is not saved by itself: that would dispatch `restored` in the other tab, for ever.
    const isChange =
      ((phase === 'unread' || event) && rules.handles(action)) ||
      (!shallowEqual(before, after) && !restored.match(action))
    if (isChange && event && (log.hasEvent(event) || this.stored?.content.events.includes(event))) {
      const wasCountedTwice = !!diff(before, after, 'records')
      this.state = wasCountedTwice ? rules.stateOf(before, rules.omittedFrom(next)) : next
      this.needsRestore ||= wasCountedTwice
      return
    }
    if (isChange && phase !== 'overflowed')
      log.add(rules.usesHistory(action) ? redoDifference(before, after) : this.redoAction(action), event)
    this.state = next
    if (!isFailing || !log.isFull) return
    if (phase !== 'unread') log.compact(this.base, after)
    else {
      log.drop()
      this.phase = 'overflowed'
    }
  }

  private redoAction(action: UnknownAction): Redo {
    // The reducer may read an omitted field, such as a draft that it moves into a list.
    const omitted = this.rules.omittedFrom(this.state)
    return (value) => this.rules.valueOf(this.rules.reduce(this.rules.stateOf(value, omitted), action))
  }

  private setStored(entry: Entry | undefined): void {
    this.stored = entry && { entry, content: contentOf(this.name, entry) }
    this.log.compareWith(this.page, entry ?? { writers: [], since: 0 }, this.stored?.content.events ?? '')
  }

  private rebase(isFirst: boolean): void {
    const { rules, stored, value } = this
    const initial = rules.valueOf(rules.initialState())
    this.base = stored
      ? withDefaults(initial, rules.valueOf(stored.content.value), stored.entry.deleted)
      : initial
    const redone = this.log.redoUnsaved(this.base)
    const next = isFirst ? redone : reusing(value, redone)
    // The next patch is cheap only if the stored value shares its unchanged parts with the state.
    if (stored && redone === stored.content.value) this.base = stored.content.value = next
    if (!isFirst && Object.is(next, value)) return
    this.state = rules.stateOf(next, rules.omittedFrom(this.state))
    this.needsRestore = true
  }

  private deletedFrom(value: unknown): string[][] {
    return deletedDefaults(this.rules.valueOf(this.rules.initialState()), value)
  }
}
