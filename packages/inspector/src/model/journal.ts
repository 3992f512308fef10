import type { Change, Origin, Transition, UnknownAction } from '@millrace/store'
import { createProblems, type Problems } from './problems.ts'

/** What an action cost when it was dispatched. Times are in milliseconds. */
export interface Cost {
  reducers: number | undefined
  /** With their selectors. */
  subscribers: number
  woken: number
}

/** What plugins learn of actions, and the history engine does not store. */
export interface Journal {
  readonly problems: Problems
  /** For a live action. Call it from `onAction`. */
  noteTransition(transition: Transition, reducerTime: number | undefined): void
  noteAction(action: UnknownAction, origin: Origin): void
  originOf(action: UnknownAction): Origin | undefined
  costOf(action: UnknownAction): Cost | undefined
  /** The actions that led to this one, the first cause first, and itself last. */
  chainTo(action: UnknownAction): UnknownAction[]
}

/** Each action keeps its cause in memory, so an endless chain, such as polling, is cut at this length. */
const MAX_CHAIN = 100

export function createJournal(): Journal {
  const notes = new WeakMap<UnknownAction, { origin: Origin; length: number }>()
  const costs = new WeakMap<UnknownAction, Cost>()
  const problems = createProblems()
  const originOf = (action: UnknownAction): Origin | undefined => notes.get(action)?.origin

  function noteAction(action: UnknownAction, origin: Origin): void {
    const length = ((origin.cause && notes.get(origin.cause)?.length) ?? 0) + 1
    notes.set(
      action,
      // A cause that has no note is an action of another store.
      length > MAX_CHAIN || length === 1
        ? { origin: { ...origin, cause: undefined }, length: 1 }
        : { origin, length },
    )
  }

  return {
    problems,
    originOf,
    noteAction,
    costOf: (action) => costs.get(action),
    noteTransition(transition, reducers) {
      const { action, origin } = transition
      noteAction(action, origin)
      if (origin.source === 'task' && action.type === `${origin.name}/rejected`)
        problems.noteRejection(`${origin.name}`, action)
      const cost = { reducers, subscribers: 0, woken: 0 }
      costs.set(action, cost)
      let start = 0
      ;(transition as Change).onSubscribers = (woken) => {
        if (woken === undefined) start = performance.now()
        else Object.assign(cost, { subscribers: performance.now() - start, woken })
      }
    },
    chainTo(action) {
      const chain = [action]
      for (
        let cause = originOf(action)?.cause;
        cause && !chain.includes(cause);
        cause = originOf(cause)?.cause
      ) {
        chain.unshift(cause)
      }
      return chain
    },
  }
}
