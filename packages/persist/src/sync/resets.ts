import { isLater, type Reset, type StoredDocument, withReset } from '../format/document.ts'
import { nextStamp } from '../format/entry.ts'

/** How long a stored reset is repeated if another tab overwrites it without having read it. */
const REPEAT_MS = 30_000

/** Follows `resetStore` across tabs. Of two resets, the later one counts. */
export class Resets {
  /** The last reset that this tab has made or heard of. */
  last: Reset | undefined
  /** This tab's reset, while it may have to be written. */
  own: Reset | undefined
  private isStored = false

  get isUnsaved(): boolean {
    return !!this.own && !this.isStored
  }

  add(keep: string[]): void {
    const earlier = this.isUnsaved ? this.own : undefined
    const kept = keep.filter((name) => !earlier || earlier.keep.includes(name))
    this.own = this.last = { stamp: nextStamp(this.last?.stamp), keep: kept }
    this.isStored = false
  }

  /** Returns true if this tab has not known of `reset`, and must follow it. */
  hear(reset: Reset | undefined): reset is Reset {
    if (!isLater(reset, this.last)) return false
    this.last = reset
    // A clock that was set back must not cancel a log-out.
    if (this.isUnsaved) this.add(this.own?.keep ?? [])
    else this.own = undefined
    return !this.own
  }

  /** The stored document as it is after this tab's reset. */
  applyTo(document: StoredDocument): StoredDocument {
    if (this.own && this.isStored && this.own.stamp < Date.now() - REPEAT_MS) this.own = undefined
    const next = withReset(document, this.own)
    this.isStored = next === document
    return next
  }

  confirm(written: StoredDocument): void {
    this.isStored = written.reset?.stamp === this.own?.stamp
  }
}
