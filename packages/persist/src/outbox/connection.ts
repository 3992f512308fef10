import { type BehaviorSubject, noop } from '@millrace/observable'
import { delegateTasks, type PluginHooks, type PluginHost, RESET, type UnknownAction } from '@millrace/store'
import { wrapError } from '../errors.ts'
import { restored } from '../restored.ts'
import { firstLoads } from '../sync/first-loads.ts'
import type { PersistStorage } from '../types.ts'
import { createIntake } from './intake.ts'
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
  let ownerAction: UnknownAction | undefined
  /** Set until `persist` has brought back the saved state, which may hold the user and a token. */
  let restoring: Promise<void> | undefined
  /** Another tab's outbox has emptied the queue, and `persist` has yet to repeat that `resetStore` here. */
  let isResetDue = false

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
    // Another tab has got past the 401, and this one has not heard of it.
    missed: (id) => sender.delay()?.id === id && sender.resume(),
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
  })
  const intake = createIntake(queue, requests, {
    hasOwners: !!options.owner,
    isOwnerLoading,
    hasChangedOwner: (action) => action === ownerAction,
    error: host.report,
  })
  const sender = createSender(queue, requests, tabs, options.retry ?? {}, {
    changed,
    isListed: (type) => types.includes(type),
    unclaimed: reportUnknown,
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

  function isOwnerLoading(): boolean {
    return !!restoring && !!options.owner && requests.owner() === undefined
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
    const facts = {
      isLoading: phase !== 'running',
      isOnline: tabs.isOnline(),
      delay: sender.delay(),
      isBlocked: sender.isBlocked(),
    }
    const status = statusOf(statuses.value, facts)
    if (status === statuses.value) return
    for (const request of status.unknown) if (!types.includes(request.type)) reportUnknown(request)
    statuses.next(status)
  }

  function reportUnknown({ type }: OutboxRequest): void {
    if (reportedTypes.has(type)) return
    reportedTypes.add(type)
    const problem = types.includes(type)
      ? 'the store has not loaded. They and all later requests wait until it is added'
      : 'is not in `tasks`. They are kept, and not sent'
    host.report(new Error(`The outbox has requests of the task ${JSON.stringify(type)}, which ${problem}.`))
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
    ownerAction = action
    if (options.owner) {
      // What the app has asked for since the page opened is the saved user's, but not that of one who logs in.
      if (!restored.match(action)) intake.release()
      requests.changeOwner(owner, action)
      intake.release()
    } else emptyQueue(action)
    sender.resume()
  }

  /** With no `owner`, nothing could keep the next user from sending the requests. */
  function emptyQueue(reset: UnknownAction): void {
    const isRepeat = Object(reset.meta).fromOtherTab
    if (!isRepeat) tabs.post({ kind: 'reset' })
    // The tab that logged out has discarded what it knew of. What it has added since is the next user's.
    const keepsOthers = isRepeat && isResetDue
    if (isRepeat) isResetDue = false
    requests.cancel((request) => !keepsOthers || !!request.isLocal, reset.payload)
    // The reducers have forgotten the remaining requests, and need them again.
    if (keepsOthers) requests.changeOwner(undefined, reset)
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
    else if (message.kind === 'reset') isResetDue = true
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
    const loads = firstLoads.get(host.getState)
    restoring =
      loads &&
      Promise.all(loads).then(() => {
        restoring = undefined
        intake.release()
      })
    void Promise.all([queue.read(), restoring, Promise.resolve(options.after).catch(noop)]).then(() => {
      if (phase === 'loading') phase = 'running'
      changed()
    })
  }

  function ownedRequest(id: string): QueuedRequest | undefined {
    const request = queue.get(id)
    return request && phase !== 'closed' && requests.isOwned(request) ? request : undefined
  }

  try {
    delegateTasks(host, types, intake.delegate)
  } catch (error) {
    tabs.close()
    throw error
  }

  return {
    async flush() {
      if (isOwnerLoading()) await restoring
      return queue.flush()
    },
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
        intake.release()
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
