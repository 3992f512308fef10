import type { ErrorInfo, Origin, UnknownAction } from '@millrace/store'

/** The errors from one source, such as one effect. */
export interface Problem extends Pick<ErrorInfo, 'source' | 'name'> {
  count: number
  message: string
  actionType: string | undefined
  stopped: boolean
}

/** The origins of actions, and errors. Plugins receive both, but the history engine stores neither. */
export interface Journal {
  readonly problems: Map<string, Problem>
  noteAction(action: UnknownAction, origin: Origin): void
  noteError(error: unknown, info: ErrorInfo): void
  originOf(action: UnknownAction): Origin | undefined
  /** The actions that led to this one, the first cause first, and itself last. */
  chainTo(action: UnknownAction): UnknownAction[]
}

/** Each action keeps its cause in memory, so an endless chain, such as polling, is cut at this length. */
const MAX_CHAIN = 100

export function createJournal(): Journal {
  const notes = new WeakMap<UnknownAction, { origin: Origin; length: number }>()
  const problems = new Map<string, Problem>()
  const originOf = (action: UnknownAction): Origin | undefined => notes.get(action)?.origin
  return {
    problems,
    originOf,
    noteAction(action, origin) {
      const length = ((origin.cause && notes.get(origin.cause)?.length) ?? 0) + 1
      notes.set(
        action,
        length > MAX_CHAIN ? { origin: { ...origin, cause: undefined }, length: 1 } : { origin, length },
      )
    },
    noteError(error, { source, name, action, stopped = false }) {
      const key = `${source} ${name}`
      const count = (problems.get(key)?.count ?? 0) + 1
      const message = error instanceof Error ? error.message : String(error)
      problems.set(key, { source, name, count, message, stopped, actionType: action?.type })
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
