import { requestIdOf } from '../actions/action.ts'
import type { Delivery, EffectHost } from '../effects/effect-host.ts'
import { createLastActionWatch, type LastActionWatch } from './last-action.ts'
import { createPendingRuns, type PendingRuns } from './pending-runs.ts'
import type { Task } from './types.ts'

/**
 * Where the requests of one type arrive in one store. It outlasts its task, since a request may be in the middleware
 * or the dispatch queue while the task is replaced or the store is disposed of.
 */
export interface Inbox {
  /** The running task's. Without one, a request that has an id is cancelled. */
  receiver: ((delivery: Delivery) => void) | undefined
  readonly pendingRuns: PendingRuns
  readonly lastActions: LastActionWatch
}

const inboxes = /* @__PURE__ */ new WeakMap<EffectHost, Map<string, Inbox>>()

export function inboxOf(host: EffectHost, task: Task<unknown>): Inbox {
  const byType = inboxes.get(host) ?? new Map<string, Inbox>()
  const inbox = byType.get(task.type) ?? createInbox(host, task)
  inboxes.set(host, byType.set(task.type, inbox))
  return inbox
}

function createInbox(host: EffectHost, { type: name, cancelled }: Task<unknown>): Inbox {
  const inbox: Inbox = {
    receiver: undefined,
    pendingRuns: createPendingRuns(host),
    lastActions: createLastActionWatch(host, name, () => !inbox.receiver),
  }

  function cancel({ action, causeChain }: Delivery): void {
    const id = requestIdOf(action)
    if (id === undefined) return
    const sender = { origin: { source: 'task', name, cause: action }, causeChain } as const
    host.defer(() =>
      inbox.lastActions.watch(id, () => !!host.dispatchOrReport(cancelled(id, action.payload), sender)),
    )
  }

  host.listen([name], (delivery) => (inbox.receiver ?? cancel)(delivery))
  return inbox
}
