import type { Subject, Subscription } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import { isPlain } from '../actions/is-plain.ts'
import { MASK } from '../actions/masking.ts'
import type { Secrets } from '../actions/secrets.ts'
import type { Sender } from '../effects/effect-host.ts'
import type { Caller } from './pending-runs.ts'
import type { Outcome, Task } from './types.ts'

/** One request of a task, from its arrival to its last action. */
export interface Request extends Sender {
  readonly id: string
  /** The payload, with its secrets masked. */
  readonly arg: unknown
  readonly secrets: Secrets | undefined
  /** Completes when the request has ended. */
  readonly ended: Subject<never>
  readonly work: Subscription
  /** The calls of `store.run` that wait for its outcome: its own, and those that have joined it. */
  readonly callers: Set<Caller>
  /** Whether it came from `store.run`. One that was dispatched runs on when all who joined it have left. */
  readonly hasOwnCaller: boolean
  key?: unknown
  outcome?: Outcome<unknown>
  /** The payload of the `resetStore` action that has cancelled it. */
  reset?: unknown
  /** Set while its own `run` dispatches `resetStore`, as a log-out task does. */
  isResetting?: boolean
}

/** The payload as `run` gets it. */
export const payloadOf = ({ arg, secrets }: Pick<Request, 'arg' | 'secrets'>): unknown =>
  secrets ? secrets.unmask(arg) : arg

/** A copy of `value` in which `redact` has changed each text. Parts with no secret keep their identity. */
function redacted(value: unknown, redact: Secrets['redact'], outer: unknown[] = []): unknown {
  if (typeof value === 'string') return redact(value)
  if (!(Array.isArray(value) || isPlain(value)) || outer.includes(value)) return value
  const entries = Object.entries(value).map(([key, item]) => {
    const next = redacted(item, redact, [...outer, value])
    // Programs compare these, so the password "card" must not change the code "card_declined".
    const isLabel = typeof item === 'string' && ['name', 'code', 'status'].includes(key)
    return [key, isLabel && next !== MASK ? item : next] as const
  })
  if (entries.every(([key, item]) => Object.is(item, value[key as never]))) return value
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

export function lastActionOf(
  task: Task<unknown>,
  request: Pick<Request, 'id' | 'arg' | 'secrets' | 'reset'>,
  outcome: Outcome<unknown>,
): UnknownAction {
  const { id, arg, secrets, reset } = request
  if (outcome.status === 'fulfilled') return task.fulfilled(outcome.value, id, arg)
  if (outcome.status !== 'rejected') {
    const action = task[outcome.status](id, arg)
    return reset ? { ...action, meta: { ...action.meta, reset } } : action
  }
  const action = task.rejected(outcome.error, id, arg, outcome.payload)
  if (!secrets) return action
  // A server's error often quotes the input that it refuses.
  const { type, meta, ...details } = action
  return { type, ...(redacted(details, secrets.redact) as object), meta }
}
