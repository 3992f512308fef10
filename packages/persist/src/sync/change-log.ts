import { applyPatches, diff, type Patch } from '@millrace/store'
import type { Entry } from '../format/entry.ts'

/** Bounds the memory that is used while saving keeps failing, and for saved changes. */
const MAX_CHANGES = 10_000
/** How long a saved change is kept, in case another tab overwrites it without having read it. */
const KEEP_SAVED_MS = 30_000

/** Makes a change again, on a state that another tab has saved. */
export type Redo = (value: unknown) => unknown

interface Change {
  number: number
  redo: Redo
  /** The hash of the action's event id, or `''`. */
  events: string
  /** The stamp of the write that has stored it. */
  savedAt?: number | undefined
  /** A write or a backup has ended with this change, so the storage may have it and lack the next. */
  isBoundary?: boolean
}

/** The changes up to the one with this number, as a list of mergeable patches. */
export interface Step {
  number: number
  events: string
  patches: Patch[]
}

function patchesBetween(before: unknown, after: unknown): Patch[] {
  const patch = diff(before, after, 'mergeable')
  return patch ? [patch] : []
}

const redoPatches =
  (patches: Patch[]): Redo =>
  (value) =>
    applyPatches(value, patches, { merge: true })

/** For a change that no reducer can repeat on another state. */
export const redoDifference = (before: unknown, after: unknown): Redo =>
  redoPatches(patchesBetween(before, after))

/**
 * One page's numbered changes to one slice. A stored entry says which number it has reached for this page, so the log
 * can always tell what the storage lacks: after a failed write, a lost answer, or a race with another tab.
 */
export class ChangeLog {
  private changes: Change[] = []
  private lastNumber = 0
  private addedSinceRead = 0
  private eventHashes = new Set<string>()

  get hasUnsaved(): boolean {
    return this.changes.length > 0 && this.changes.at(-1)?.savedAt === undefined
  }

  get isFull(): boolean {
    return this.addedSinceRead > MAX_CHANGES
  }

  private get unsaved(): Change[] {
    return this.changes.filter(({ savedAt }) => savedAt === undefined)
  }

  add(redo: Redo, events = ''): void {
    this.changes.push({ number: ++this.lastNumber, redo, events })
    this.addedSinceRead++
    if (events) this.eventHashes.add(events)
  }

  hasEvent(hash: string): boolean {
    return this.eventHashes.has(hash)
  }

  /** Marks the changes that `entry` holds as saved, and all others as unsaved. */
  compareWith(
    page: string,
    { writers, since }: Pick<Entry, 'writers' | 'since'>,
    storedEvents: string,
  ): void {
    const [, number = 0, stamp] = writers.find(([id]) => id === page) ?? []
    for (const change of this.changes) {
      if (change.number <= number) change.savedAt ??= stamp
      else if (stamp || (change.savedAt ?? 0) > since) change.savedAt = undefined
    }
    const oldest = Date.now() - KEEP_SAVED_MS
    const first = this.lastNumber - MAX_CHANGES
    this.keep(({ savedAt, events, number }) =>
      savedAt ? savedAt > oldest && number > first : !(events && storedEvents.includes(events)),
    )
    this.addedSinceRead = this.unsaved.length
  }

  redoUnsaved(value: unknown): unknown {
    return this.unsaved.reduce((value, { redo }) => redo(value), value)
  }

  unsavedEvents(): string {
    return this.unsaved.map(({ events }) => events).join('')
  }

  /** Call this when the unsaved changes go to the storage. Returns the number of the last. */
  markBoundary(): number {
    const last = this.changes.at(-1) as Change
    last.isBoundary = true
    return last.number
  }

  /**
   * The unsaved changes as patches, which need no reducer. They lead from `stored` to `current`, and the reducers start
   * from `base`. With `splitEvents`, each event is a step of its own, so that a reader can skip it.
   */
  toSteps(stored: unknown, base: unknown, current: unknown, splitEvents: boolean): Step[] {
    const groups: Change[][] = []
    let previous: Change | undefined
    for (const change of this.unsaved) {
      if (!previous || previous.isBoundary || (splitEvents && (previous.events || change.events)))
        groups.push([])
      groups.at(-1)?.push(change)
      previous = change
    }
    let [from, value] = [stored, base]
    return groups.map((group) => {
      value = group === groups.at(-1) ? current : group.reduce((value, { redo }) => redo(value), value)
      const patches = patchesBetween(from, value)
      from = value
      return {
        patches,
        number: group.at(-1)?.number as number,
        events: group.map(({ events }) => events).join(''),
      }
    })
  }

  /** Replaces the unsaved changes with their patches, and lets go of their actions. */
  compact(base: unknown, current: unknown): void {
    const steps = this.toSteps(base, base, current, false)
    const last = steps.at(-1)
    this.dropUnsaved()
    for (const step of steps) {
      const { number, events, patches } = step
      this.changes.push({ number, events, redo: redoPatches(patches), isBoundary: step !== last })
    }
  }

  dropUnsaved(): void {
    this.keep(({ savedAt }) => savedAt !== undefined)
    this.addedSinceRead = 0
  }

  /** Drops the changes up to this number, or all. */
  drop(last: number = this.lastNumber): void {
    this.keep(({ number }) => number > last)
    this.addedSinceRead = this.changes.length
  }

  private keep(test: (change: Change) => boolean): void {
    this.changes = this.changes.filter(test)
    this.eventHashes = new Set(this.changes.map(({ events }) => events))
  }
}
