import { shallowEqual } from '@millrace/store'
import type { Queue } from './queue.ts'
import type { Requests } from './requests.ts'
import type { QueuedRequest } from './stored-request.ts'
import type { Delay } from './tabs.ts'
import type { FailedRequest, OutboxStatus } from './types.ts'

export const emptyStatus = (status: 'loading' | 'off'): OutboxStatus => ({
  status,
  waiting: [],
  failed: [],
  unknown: [],
  damaged: [],
  error: undefined,
  storageError: undefined,
})

const publicForms: WeakMap<QueuedRequest, FailedRequest> = /* @__PURE__ */ new WeakMap()

function publicFormOf(request: QueuedRequest): FailedRequest {
  const { id, type, payload, error, rejectedWith } = request
  const form =
    publicForms.get(request) ??
    ({
      id,
      type,
      payload,
      ...(error && { error }),
      ...(rejectedWith !== undefined && { rejectedWith }),
    } as FailedRequest)
  publicForms.set(request, form)
  return form
}

interface Facts {
  isLoading: boolean
  isOnline: boolean
  isBlocked: boolean
  delay: Delay | undefined
}

function activityOf(
  { isLoading, isOnline, isBlocked, delay }: Facts,
  isWaiting: boolean,
): OutboxStatus['status'] {
  if (isLoading) return 'loading'
  if (delay?.status === 'paused') return 'paused'
  if (!isOnline) return 'offline'
  if (isBlocked && !delay) return 'blocked'
  return isWaiting ? (delay?.status ?? 'sending') : 'idle'
}

const keep = <Item>(before: readonly Item[], list: Item[], isSame = Object.is): readonly Item[] =>
  list.length === before.length && list.every((item, at) => isSame(item, before[at])) ? before : list

/** In the status that the reader gives, whatever is the same as in `previous` keeps its identity, and so does the whole. */
export function createStatusReader(
  queue: Queue,
  requests: Requests,
): (previous: OutboxStatus, facts: Facts) => OutboxStatus {
  let listed: unknown

  function listsOf(previous: OutboxStatus): Pick<OutboxStatus, 'waiting' | 'failed' | 'unknown'> {
    const owned = requests.owned()
    if (owned === listed) return previous
    listed = owned
    const lists: Record<'waiting' | 'failed' | 'unknown', FailedRequest[]> = {
      waiting: [],
      failed: [],
      unknown: [],
    }
    for (const request of owned) {
      const kind = request.error ? 'failed' : requests.hasTask(request.type) ? 'waiting' : 'unknown'
      lists[kind].push(publicFormOf(request))
    }
    return {
      waiting: keep(previous.waiting, lists.waiting),
      failed: keep(previous.failed, lists.failed),
      unknown: keep(previous.unknown, lists.unknown),
    }
  }

  return (previous, facts) => {
    const { waiting, failed, unknown } = listsOf(previous)
    const status = activityOf(facts, waiting.length > 0)
    const damaged = [...queue.damaged()].map(([id, error]) => ({ id, error }))
    const next: OutboxStatus = {
      status,
      waiting,
      failed,
      unknown,
      damaged: keep(previous.damaged, damaged, shallowEqual),
      error: status === facts.delay?.status ? facts.delay.error : undefined,
      storageError: queue.storageError(),
    }
    return shallowEqual(previous, next) ? previous : next
  }
}
