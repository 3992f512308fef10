// Moves the visible state onto another confirmed state without running every pending change again. That is possible
// when the two differ only inside records of the slice's collection, and no pending change has read those records.
// Each change would then make the same writes as before, so only the writes to those records need repeating.
import type { UnknownAction } from 'redux'
import { changedKeys } from '../collections/changed-keys.ts'
import { isLayout } from '../collections/flatten.ts'
import type { Layout } from '../collections/layout.ts'
import type { Rules } from '../collections/revision.ts'
import { keyOf, lookUp, withEntry } from '../collections/table.ts'
import { type Trace, traced } from '../collections/trace.ts'
import { shallowEqual } from '../selectors/shallow-equal.ts'
import { type Fields, join, split, UNDO_FIELD } from './layer.ts'
import { reuse } from './reuse.ts'

/** By key, a record as the pending changes met it before, and as they meet it now. */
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

const dependsOn = ({ isOpaque, reads }: Trace, edits: Edits): boolean =>
  isOpaque || reads.some((key) => edits.has(key))

/** Whether two versions of a record have the same id, and sort alike against all others. */
function haveSamePlace(
  { selectId, sortComparer }: Rules<unknown>,
  key: string,
  old: unknown,
  now: unknown,
): boolean {
  if (selectId(old) !== selectId(now) || keyOf(selectId(now)) !== key) return false
  return !sortComparer || (sortComparer(old, now) === 0 && sortComparer(now, old) === 0)
}

/** Takes `edits` through the pending writes. Returns false if a change might now do something else than it did. */
function repeatWrites(traces: Trace[], edits: Edits): boolean {
  const rules = traces.find((trace) => trace.rules)?.rules
  if (rules) for (const [key, [old, now]] of edits) if (!haveSamePlace(rules, key, old, now)) return false
  for (const trace of traces) {
    if (!edits.size) break
    if (dependsOn(trace, edits) || (trace.rules && trace.rules !== rules)) return false
    for (const { key, apply } of trace.writes) {
      const edit = edits.get(key)
      if (!edit) continue
      const old = apply(edit[0])
      const now = apply(edit[1])
      // A case can tell whether a write has changed anything, by comparing states.
      if ((old === edit[0]) !== (now === edit[1])) return false
      if (old === now) edits.delete(key)
      else if (haveSamePlace(rules as Rules<unknown>, key, old, now)) edits.set(key, [old, now])
      else return false
    }
  }
  return true
}

function withEdits(visible: Fields, edits: Edits): Fields {
  const layout = visible.collection as Layout
  let { records } = layout
  for (const [key, [, now]] of edits) {
    const shown = lookUp(records, key)
    const record = reuse(shown, now)
    if (record !== shown) records = withEntry(records, key, record)
  }
  return records === layout.records
    ? visible
    : { ...visible, collection: Object.freeze({ ...layout, records }) }
}

/** A visible state, and the traces of its pending changes if those are known. */
export type Traced = [visible: Fields, traces?: Trace[] | undefined]

export interface Rebaser {
  /** The traces of `requests`, which lead from `base` to `visible`. Undefined if one of them is opaque. */
  trace(base: Fields, requests: UnknownAction[], visible: Fields): Trace[] | undefined
  /** Given `requests` on top of `from`, returns them on top of `to`. Undefined if they must all run again. */
  rebase(shown: Traced, requests: UnknownAction[], from: Fields, to: Fields): Traced | undefined
}

/** `change` runs the optimistic case of a request. */
export function createRebaser(change: (state: Fields, request: UnknownAction) => Fields): Rebaser {
  /** These may be stale. They only save tracing a queue that would have to run again anyway. */
  const lastTraces = new WeakMap<UnknownAction, Trace>()

  function trace(base: Fields, requests: UnknownAction[], visible: Fields): Trace[] | undefined {
    const traces: Trace[] = []
    let state = base
    for (const request of requests) {
      const [next, trace] = traced(state, (hidden) => change(hidden, request))
      // A case that has put the stand-in somewhere else, or was misled by it, shows in the last state.
      if (request === requests.at(-1) && reuse(visible, next) !== visible) trace.isOpaque = true
      lastTraces.set(request, trace)
      if (trace.isOpaque) return undefined
      traces.push(trace)
      state = next
    }
    return traces
  }

  function rebase(
    [visible, known]: Traced,
    requests: UnknownAction[],
    from: Fields,
    to: Fields,
  ): Traced | undefined {
    // No case sees the undo history, so the visible state just takes the new one.
    const [old] = split(from, UNDO_FIELD)
    const [own, history] = split<object>(to, UNDO_FIELD)
    const finish = (state: Fields): Fields => join(split(state, UNDO_FIELD)[0], UNDO_FIELD, history)
    const now = reuse(old, own)
    if (now === old) return [finish(visible), known]

    const edits = editsBetween(old, now)
    if (!edits) return undefined
    const wasDependent = (request: UnknownAction): boolean => {
      const last = lastTraces.get(request)
      return !!last && dependsOn(last, edits)
    }
    const traces = known ?? (requests.some(wasDependent) ? undefined : trace(from, requests, visible))
    try {
      if (traces && repeatWrites(traces, edits)) return [finish(withEdits(visible, edits)), traces]
    } catch {
      // `selectId` or `sortComparer` cannot take the new record. Running the changes again shows which of them fail.
    }
    return undefined
  }

  return { trace, rebase }
}
