import { type BehaviorSubject, noop } from '@millrace/observable'
import { delegateTasks, type PluginHooks, type PluginHost, RESET, type UnknownAction } from '@millrace/store'
import { wrapError } from '../errors.ts'
import type { PersistStorage } from '../types.ts'
import { createQueue } from './queue.ts'
import { createRequests } from './requests.ts'
import { openRows } from './rows.ts'
import { createSender } from './sender.ts'
import { createStatusReader } from './status.ts'
import { type QueuedRequest, readRequest } from './stored-request.ts'
import { connectToTabs, type Message } from './tabs.ts'
import type { Outbox, OutboxOptions, OutboxRequest, OutboxStatus } from './types.ts'

export interface Connection extends Pick<Outbox, 'flush' | 'resume' | 'retry' | 'discard'> {
  readonly hooks: PluginHooks
}

/** Wires the outbox of one store together. Every change leads to one `update`, in a microtask. */
export function connectOutbox(
  host: PluginHost,
  storage: PersistStorage,
  options: OutboxOptions,
  types: string[],
  statuses: BehaviorSubject<OutboxStatus>,
): Connection {
  const reportedTypes = new Set<string>()
  let phase: 'created' | 'loading' | 'running' | 'closed' = 'created'
  let isUpdateDue = false
  let isOwnerFailing = false
  /** An edit of the history in DevTools has left a live state of another owner. */
  let isOwnerInDoubt = false

  const tabs = connectToTabs(options.key, storage, {
    message: onMessage,
    stale: () => void queue.read(),
    connectivity: () => sender.retryNow(),
    unloading() {
      sender.stop()
      queue.backUp()
      return requests.waiting().length > 0
    },
  })
  const queue = createQueue(openRows(storage, options.key, tabs.unloadSignal), {
    parse,
    isOwned: (request) => requests.isOwned(request),
    changed,
    loaded: (found) => requests.onLoaded(found),
    stored(rows) {
      const written = new Map([...rows].filter((row): row is [string, string] => !!row[1]))
      if (written.size) tabs.post({ kind: 'stored', rows: written })
    },
    error: host.report,
  })
  const requests = createRequests(queue, tabs, {
    hasOwners: !!options.owner,
    mayShow: () => phase === 'running',
    mayRun() {
      isOwnerInDoubt = phase === 'running' && ownerOf(host.getState()) !== requests.owner()
      return phase === 'running' && !isOwnerInDoubt && !tabs.unloadSignal()?.aborted
    },
    changed,
    error: host.report,
  })
  const sender = createSender(queue, requests, tabs, options.retry ?? {}, {
    changed,
    skipped: reportUnknown,
    error: host.report,
  })

  const statusOf = createStatusReader(queue, requests)

  /** A release that adds or drops the option `owner` cannot tell who may send the earlier requests. */
  function parse(id: string, text: unknown): QueuedRequest {
    const request = readRequest(id, text)
    if (options.owner && request.owner === undefined)
      throw new Error('has no owner, and this outbox has `owner`')
    if (!options.owner && request.owner !== undefined)
      throw new Error('has an owner, and this outbox lacks `owner`')
    return request
  }

  function changed(): void {
    if (isUpdateDue) return
    isUpdateDue = true
    Promise.resolve().then(update).catch(host.report)
  }

  function update(): void {
    isUpdateDue = false
    if (phase === 'closed') return
    requests.sync()
    sender.step()
    const facts = { isLoading: phase !== 'running', isOnline: tabs.isOnline(), delay: sender.delay() }
    const status = statusOf(statuses.value, facts)
    if (status === statuses.value) return
    for (const request of status.unknown) if (!types.includes(request.type)) reportUnknown(request)
    statuses.next(status)
  }

  function reportUnknown({ type }: OutboxRequest): void {
    if (reportedTypes.has(type)) return
    reportedTypes.add(type)
    const reason = types.includes(type) ? 'the store has not loaded' : 'is not in `tasks`'
    host.report(
      new Error(
        `The outbox has requests of the task ${JSON.stringify(type)}, which ${reason}. They are kept, and not sent.`,
      ),
    )
  }

  function ownerOf(state: unknown): string | undefined {
    try {
      const owner = options.owner?.(state) ?? undefined
      if (owner !== undefined && typeof owner !== 'string' && typeof owner !== 'number')
        throw new Error('it must return a string, a number, null or undefined')
      isOwnerFailing = false
      return owner === undefined || owner === '' ? undefined : `${owner}`
    } catch (cause) {
      if (!isOwnerFailing) host.report(wrapError('The outbox’s `owner` failed', cause))
      isOwnerFailing = true
    }
  }

  function followOwner(state: unknown, action: UnknownAction): void {
    const owner = ownerOf(state)
    if (isOwnerInDoubt) changed()
    if (owner === requests.owner() && action.type !== RESET) return
    if (options.owner) requests.changeOwner(owner, action)
    // With no `owner`, nothing could keep the next user from sending these requests.
    else requests.cancel(() => true, action.payload)
    sender.resume()
  }

  function onMessage(message: Message): void {
    try {
      merge(message)
    } catch {
      // It is from a release with another format. Reading the storage reports what this release cannot use.
      void queue.read()
    }
  }

  function merge(message: Message): void {
    if (message.kind === 'stored') for (const row of message.rows) queue.merge(parse(...row))
    else if (message.kind === 'started') requests.mergeStart(message.id)
    else if (message.kind === 'passed') sender.skip(message.id)
    else if (message.kind === 'discarded') queue.mergeRemoval(parse(message.id, message.row))
    else if (message.kind === 'ended') mergeEnd(message)
    else if (message.owner !== requests.owner()) return
    else if (message.kind === 'delayed' && ['retrying', 'paused'].includes(message.delay.status))
      sender.mergeDelay(message.delay)
    else if (message.kind === 'asked') sender.answer(message.ids)
    else if (message.kind === 'claimed') sender.mergeClaims(message.ids)
    else if (message.kind === 'resumed') sender.resume()
  }

  function mergeEnd({ id, row, outcome, isPartial }: Extract<Message, { kind: 'ended' }>): void {
    const request = parse(id, row)
    if (!['fulfilled', 'rejected', 'cancelled', 'dropped'].includes(outcome.status))
      throw new Error(outcome.status)
    requests.mergeEnd(request, outcome)
    if (!requests.isOwned(request)) return
    // A tab that has logged in afresh gets past the 401.
    if (outcome.status === 'fulfilled' && sender.delay()?.status === 'paused') sender.resume()
    if (isPartial)
      host.report(
        new Error(
          `The result of "${request.type}" cannot be copied between tabs, so this tab lacks it. Return plain data from \`run\`.`,
        ),
      )
  }

  /** Another plugin's `onStart` may dispatch before ours is called. */
  function start(state: unknown): void {
    if (phase !== 'created') return
    phase = 'loading'
    requests.changeOwner(ownerOf(state))
    void Promise.all([queue.read(), Promise.resolve(options.after).catch(noop)]).then(() => {
      if (phase === 'loading') phase = 'running'
      changed()
    })
  }

  function ownedRequest(id: string): QueuedRequest | undefined {
    const request = queue.get(id)
    return request && phase !== 'closed' && requests.isOwned(request) ? request : undefined
  }

  try {
    delegateTasks(host, types, requests.delegate)
  } catch (error) {
    tabs.close()
    throw error
  }

  return {
    flush: queue.flush,
    resume() {
      sender.resume(true)
      tabs.post({ kind: 'resumed', owner: requests.owner() })
    },
    retry(id) {
      const request = ownedRequest(id)
      if (!request?.error) return false
      const { attempt } = request
      queue.put({
        ...request,
        attempt: attempt + 1,
        order: queue.nextOrder(),
        follows: undefined,
        error: undefined,
        rejectedWith: undefined,
      })
      return true
    },
    discard(id) {
      const request = ownedRequest(id)
      if (request) requests.discard(request)
      else if (queue.damaged().has(id)) queue.remove(id)
      else return false
      return true
    },
    hooks: {
      onStart: () => start(host.getState()),
      onAction({ action, state, previousState }) {
        start(previousState)
        followOwner(state, action)
      },
      dispose() {
        phase = 'closed'
        sender.stop()
        requests.close()
        queue.close()
        // The page may unload before the last write has ended, and then no listener is left.
        queue.backUp()
        tabs.close()
        statuses.complete()
      },
    },
  }
}
