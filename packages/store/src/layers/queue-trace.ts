import type { Rules } from '../collections/revision.ts'
import { keyOf } from '../collections/table.ts'
import type { Access, Trace } from '../collections/trace.ts'

/**
 * What a queue of pending changes does to each record, oldest first. It is mutable, so that a request and an answer
 * cost the same in a queue of any length. It therefore describes only one state at a time.
 */
export class QueueTrace {
  private readonly traces: Trace[] = []
  private readonly byKey = new Map<string, Access[]>()
  private rules: Rules<unknown> | undefined

  /** Returns false, and adds nothing, if the trace is of no use. */
  push(trace: Trace): boolean {
    this.rules ??= trace.rules
    if (trace.isOpaque || (trace.rules && trace.rules !== this.rules)) return false
    this.traces.push(trace)
    for (const access of trace.accesses) {
      const accesses = this.byKey.get(access.key)
      if (accesses) accesses.push(access)
      else this.byKey.set(access.key, [access])
    }
    return true
  }

  dropOldest(): void {
    for (const { key } of this.traces.shift()?.accesses ?? []) {
      const accesses = this.byKey.get(key)
      accesses?.shift()
      if (!accesses?.length) this.byKey.delete(key)
    }
  }

  /**
   * What the queue makes of a record that was `old` below it, and is `now`: a record to show, 'same' if the visible
   * one is still right, or 'unknown' if some change might do something else than it did.
   */
  repeat(key: string, old: unknown, now: unknown): { record: unknown } | 'same' | 'unknown' {
    if (!this.haveSamePlace(key, old, now)) return 'unknown'
    for (const { write } of this.byKey.get(key) ?? []) {
      if (!write) return 'unknown'
      const oldResult = write(old)
      const result = write(now)
      // A case can tell whether a write has changed anything, by comparing states.
      if ((oldResult === old) !== (result === now)) return 'unknown'
      if (oldResult === result) return 'same'
      old = oldResult
      now = result
      if (!this.haveSamePlace(key, old, now)) return 'unknown'
    }
    return { record: now }
  }

  /** Whether two versions of a record have the same id, and sort alike against all others. */
  private haveSamePlace(key: string, old: unknown, now: unknown): boolean {
    if (!this.rules) return true
    const { selectId, sortComparer } = this.rules
    const id = selectId(now)
    if (id !== selectId(old) || keyOf(id) !== key) return false
    return !sortComparer || (sortComparer(old, now) === 0 && sortComparer(now, old) === 0)
  }
}
