// Moves the visible state onto another confirmed state without running every pending change again. That is possible
// when the two differ only inside records of the slice's collection, and no pending change has read those records.
// Each change would then make the same writes as before, so only the writes to those records need repeating.
import type { UnknownAction } from 'redux'
import { changedKeys } from '../collections/changed-keys.ts'
import { isLayout } from '../collections/flatten.ts'
import type { Layout } from '../collections/layout.ts'
import { lookUp, withEntry } from '../collections/table.ts'
import { type Trace, traced } from '../collections/trace.ts'
import { shallowEqual } from '../selectors/shallow-equal.ts'
import { type Fields, join, split, UNDO_FIELD } from './layer.ts'
import { QueueTrace } from './queue-trace.ts'
import { reuse } from './reuse.ts'

/** The two versions of each edited record, by key. */
type Edits = Map<string, [old: unknown, now: unknown]>

/** Undefined if the states differ in more than the content of records. They must share their equal parts. */
function editsBetween(from: Fields, to: Fields): Edits | undefined {
  const [{ collection: old, ...oldFields }, { collection: now, ...fields }] = [from, to]
  if (!isLayout(old) || !isLayout(now) || !shallowEqual(oldFields, fields)) return undefined
  if (!shallowEqual({ ...old, records: 0 }, { ...now, records: 0 })) return undefined
  const edits: Edits = new Map()
  changedKeys(old.records, now.records, (key) => {
    edits.set(key, [lookUp(old.records, key), lookUp(now.records, key)])
  })
  return edits
}

/** `visible` with the edits made below the queue, or undefined if the queue's trace cannot tell the result. */
function withEdits(visible: Fields, queue: QueueTrace, edits: Edits): Fields | undefined {
  const layout = visible.collection as Layout
  let { records } = layout
  try {
    for (const [key, [old, now]] of edits) {
      const result = queue.repeat(key, old, now)
      if (result === 'unknown') return undefined
      if (result === 'same') continue
      const shown = lookUp(records, key)
      const record = reuse(shown, result.record)
      if (record !== shown) records = withEntry(records, key, record)
    }
  } catch {
    // `selectId` or `sortComparer` cannot take a new record. Running the changes again shows which of them fail.
    return undefined
  }
  return records === layout.records
    ? visible
    : { ...visible, collection: Object.freeze({ ...layout, records }) }
}

/** A visible state, and the trace of its pending changes if that is known. */
export type Shown = [visible: Fields, queue?: QueueTrace | undefined]

export interface Rebaser {
  /** Adds `requests`, which lead from `base` to `visible`, to `queue`. Undefined if one cannot be traced. */
  extend(queue: QueueTrace, base: Fields, requests: UnknownAction[], visible: Fields): QueueTrace | undefined
  /** Given `requests` on top of `from`, returns them on top of `to`. Undefined if they must all run again. */
  rebase(shown: Shown, requests: UnknownAction[], from: Fields, to: Fields): Shown | undefined
}

/** `change` runs the optimistic case of a request. */
export function createRebaser(change: (state: Fields, request: UnknownAction) => Fields): Rebaser {
  /** These may be stale. They only save tracing a queue that would have to run again anyway. */
  const lastTraces = new WeakMap<UnknownAction, Trace>()

  function isWorthTracing(request: UnknownAction, edits: Edits): boolean {
    const last = lastTraces.get(request)
    return !last?.isOpaque && !last?.accesses.some(({ key, write }) => !write && edits.has(key))
  }

  const extend: Rebaser['extend'] = (queue, base, requests, visible) => {
    let state = base
    for (const request of requests) {
      const [next, trace] = traced(state, (hidden) => change(hidden, request))
      // A case that has put the stand-in somewhere else, or was misled by it, shows in the last state.
      if (request === requests.at(-1) && reuse(visible, next) !== visible) trace.isOpaque = true
      lastTraces.set(request, trace)
      if (!queue.push(trace)) return undefined
      state = next
    }
    return queue
  }

  const rebase: Rebaser['rebase'] = ([visible, known], requests, from, to) => {
    // No case sees the undo history, so the visible state just takes the new one.
    const [old] = split(from, UNDO_FIELD)
    const [own, history] = split<object>(to, UNDO_FIELD)
    const withHistory = (state: Fields): Fields => join(split(state, UNDO_FIELD)[0], UNDO_FIELD, history)
    const now = reuse(old, own)
    if (now === old) return [withHistory(visible), known]

    const edits = editsBetween(old, now)
    if (!edits || !(known || requests.every((request) => isWorthTracing(request, edits)))) return undefined
    const queue = known ?? extend(new QueueTrace(), from, requests, visible)
    const next = queue && withEdits(visible, queue, edits)
    return next && [withHistory(next), queue]
  }

  return { extend, rebase }
}
