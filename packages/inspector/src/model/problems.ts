import type { ErrorInfo, UnknownAction } from '@millrace/store'

/** The errors from one source, such as one effect, or the repeats of one warning. */
export interface Problem {
  /** Who failed. Undefined for a warning. */
  subject: string | undefined
  verb: 'failed' | 'was rejected' | 'warned'
  count: number
  message: string
  /** The last action that it concerned. */
  action: UnknownAction | undefined
  stopped: boolean
}

export interface Problems {
  readonly all: Map<string, Problem>
  noteError(error: unknown, info: ErrorInfo): void
  noteRejection(task: string, action: UnknownAction): void
  noteWarning(text: string): void
}

/** A warning may name a record, so there can be any number of different ones. */
const MAX_PROBLEMS = 200

export function createProblems(): Problems {
  const all = new Map<string, Problem>()

  function note(key: string, problem: Omit<Problem, 'count'>): void {
    all.set(key, { ...problem, count: (all.get(key)?.count ?? 0) + 1 })
    if (all.size > MAX_PROBLEMS) all.delete(all.keys().next().value as string)
  }

  return {
    all,
    noteError(error, { source, name, action, stopped = false }) {
      const subject = source === 'reducer' || !name ? `A ${source}` : `${source} ${name}`
      const message = error instanceof Error ? error.message : String(error)
      note(`${source} ${name}`, { subject, verb: 'failed', message, action, stopped })
    },
    noteRejection(task, action) {
      const { name, message, status, code } = Object(action.error)
      const label = [name, status, code].filter((part) => part !== undefined).join(' ')
      const subject = `task ${task}`
      note(subject, {
        subject,
        verb: 'was rejected',
        message: `${label}: ${message}`,
        action,
        stopped: false,
      })
    },
    noteWarning: (message) =>
      note(`warning ${message}`, {
        subject: undefined,
        verb: 'warned',
        message,
        action: undefined,
        stopped: false,
      }),
  }
}
