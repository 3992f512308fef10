// A read that began before a write was confirmed may answer with what the server had before that write. So the write's
// `fulfilled` action is applied again over the answer.
import type { UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import { ABANDONED, ENDINGS } from '../actions/store-actions.ts'
import { warn } from '../errors/warn.ts'
import { type Fields, join, split, UNDO_FIELD } from './layer.ts'
import { reuse } from './reuse.ts'

/** A read in flight, with the `fulfilled` actions of the writes that have been confirmed since it began. */
export interface OpenRead {
  requestId: string | undefined
  writes: UnknownAction[]
}

type Reduce = (state: Fields, action: UnknownAction) => Fields

const isFulfilled = ({ type }: UnknownAction): boolean => type.endsWith('/fulfilled')

/** The types of the actions that begin and end these tasks' runs. */
export const readActionTypes = (tasks: string[]): string[] =>
  tasks.flatMap((task) => [ABANDONED, ...['pending', ...ENDINGS].map((step) => `${task}/${step}`)])

/** The open reads after `action`, or undefined if there is none. `isConfirmed` says that it concerns this slice. */
export function nextReads(
  reads: OpenRead[] | undefined,
  tasks: string[],
  action: UnknownAction,
  isConfirmed: boolean,
): OpenRead[] | undefined {
  const requestId = requestIdOf(action)
  if (tasks.some((task) => action.type === `${task}/pending`))
    return [...(reads ?? []), { requestId, writes: [] }]
  if (!reads) return reads
  if (readActionTypes(tasks).includes(action.type)) {
    const open = reads.filter((read) => read.requestId !== requestId)
    return open.length === reads.length ? reads : open.length ? open : undefined
  }
  if (!isConfirmed || !isFulfilled(action)) return reads
  return reads.map((read) => ({ ...read, writes: [...read.writes, action] }))
}

/** `state`, which `action` has just made, with the writes that overtook it if it is the answer of a read. */
export function withLaterWrites(
  state: Fields,
  reads: OpenRead[],
  action: UnknownAction,
  reduce: Reduce,
): Fields {
  const writes = reads.find((read) => read.requestId === requestIdOf(action))?.writes
  if (!writes?.length || !isFulfilled(action)) return state
  const [answered, history] = split<object>(state, UNDO_FIELD)

  function applyAgain(before: Fields, write: UnknownAction): Fields {
    try {
      const once = reduce(before, write)
      // The answer may include the write already, and a case that adds or counts would then do so twice.
      if (reuse(once, reduce(once, write)) === once) return once
      warn('write-not-repeatable', write.type, action.type)
    } catch {
      // The answer lacks what the write has changed.
    }
    return before
  }

  return join(writes.reduce(applyAgain, answered), UNDO_FIELD, history)
}
