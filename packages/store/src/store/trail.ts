import { misuse } from '../errors/misuse.ts'

/** The longest chain of actions that answer each other within one turn. */
const MAX_DEPTH = 100_000
/** A cycle that branches would fill the memory long before it is that deep, so its size is limited too. */
const MAX_CYCLIC = 1_000_000

/** How an action came about within its turn. */
export interface Trail {
  readonly turn: number
  readonly depth: number
  /** The senders along the way, with finished loops cut out. */
  readonly senders: readonly string[]
  /** The last loop that was cut out. */
  readonly cycle: readonly string[] | undefined
}

/** Tells an endless loop from a long chain or a backlog. */
export interface LoopGuard {
  /** The trail of what `sender` sends in answer. A trail from an earlier turn counts for nothing. */
  follow(trail: Trail | undefined, sender: string): Trail
  /** The error for a trail that has gone too far. It is one object for the whole turn. */
  overrun(trail: Trail): Error | undefined
  endTurn(): void
}

export function createLoopGuard(): LoopGuard {
  let turn = 0
  let cyclic = 0
  let error: Error | undefined
  return {
    follow(trail, sender) {
      if (trail?.turn !== turn) return { turn, depth: 1, senders: [sender], cycle: undefined }
      const { senders } = trail
      const at = senders.indexOf(sender)
      return {
        turn,
        depth: trail.depth + 1,
        senders: at < 0 ? [...senders, sender] : senders.slice(0, at + 1),
        cycle: at < 0 ? trail.cycle : senders.slice(at),
      }
    },
    overrun({ cycle, depth }) {
      if (!cycle || (depth <= MAX_DEPTH && ++cyclic <= MAX_CYCLIC)) return
      error ??= misuse('endless-loop', `"${[...cycle, cycle[0]].join('" -> "')}"`)
      return error
    },
    endTurn() {
      turn++
      cyclic = 0
      error = undefined
    },
  }
}
