import { usageError } from '../errors/usage-error.ts'

/** The longest chain of actions that may cause each other within one batch. */
const MAX_DEPTH = 100_000
/** A cycle that branches would fill the memory long before it is that deep, so its size is limited too. */
const MAX_CYCLIC = 1_000_000
/** How often the same action may come back in a cycle that changes nothing. */
const MAX_IDLE_ROUNDS = 500

/** The senders that led to an action, within one batch of the dispatch queue. */
export interface CauseChain {
  readonly batch: number
  readonly depth: number
  /** The names of the senders, with completed cycles cut out. */
  readonly senders: readonly string[]
  /** The last cycle that was cut out. */
  readonly cycle: readonly string[] | undefined
  /** How many of the last actions were sent before in this batch, and found the same `state`. */
  repeats: number
  state?: unknown
}

/** Tells an endless loop from a long chain or a backlog. */
export interface LoopGuard {
  /** The chain of an action that `sender` dispatches in answer. A chain from an earlier batch is ignored. */
  extend(chain: CauseChain | undefined, sender: string): CauseChain
  /** Returns an error if the chain is an endless loop. It is the same object for the whole batch. */
  check(chain: CauseChain, action: unknown, state: unknown): Error | undefined
  endBatch(): void
}

export function createLoopGuard(): LoopGuard {
  let batch = 0
  let cyclic = 0
  let error: Error | undefined
  const idleRounds = new Map<unknown, number>()
  return {
    extend(chain, sender) {
      if (chain?.batch !== batch) return { batch, depth: 1, senders: [sender], cycle: undefined, repeats: 0 }
      const { senders } = chain
      const at = senders.indexOf(sender)
      return {
        ...chain,
        depth: chain.depth + 1,
        senders: at < 0 ? [...senders, sender] : senders.slice(0, at + 1),
        cycle: at < 0 ? chain.cycle : senders.slice(at),
      }
    },
    check(chain, action, state) {
      const { cycle, depth, repeats } = chain
      if (!cycle) return
      const seen = idleRounds.get(action)
      chain.repeats = seen !== undefined && state === chain.state ? repeats + 1 : 0
      chain.state = state
      // A whole round with no new action and no new state has made no progress.
      const rounds = (seen ?? 0) + (chain.repeats > cycle.length ? 1 : 0)
      idleRounds.set(action, rounds)
      if (rounds <= MAX_IDLE_ROUNDS && depth <= MAX_DEPTH && ++cyclic <= MAX_CYCLIC) return
      error ??= usageError('endless-loop', `"${[...cycle, cycle[0]].join('" -> "')}"`)
      return error
    },
    endBatch() {
      batch++
      if (cyclic) idleRounds.clear()
      cyclic = 0
      error = undefined
    },
  }
}
