import {
  type DelegatedRequest,
  type DelegatedTask,
  type Outcome,
  RESET,
  rejectionOf,
  serializeError,
  toError,
  type UnknownAction,
} from '@millrace/store'
import { wrapError } from '../errors.ts'
import type { Queue } from './queue.ts'
import { type QueuedRequest, writeRequest } from './stored-request.ts'
import type { SharedOutcome, Tabs } from './tabs.ts'

/** Keeps the store in step with the queue: its reducers have exactly the current owner's waiting requests. */
export interface Requests {
  addTask(task: DelegatedTask): void
  /** Queues a request that this tab has made. With a `refusal` it is kept in memory only. */
  add(handle: DelegatedRequest, request: QueuedRequest, refusal?: Error): void
  /** The store's side of an open request. */
  handleOf(id: string): DelegatedRequest | undefined
  isRunning(id: string): boolean
  owner(): string | undefined
  hasTask(type: string): boolean
  isOwned(request: QueuedRequest): boolean
  /** The current owner's requests, in the order of sending. The list is the same until anything in it changes. */
  owned(): readonly QueuedRequest[]
  /** Those of `owned` that have not failed. */
  waiting(): readonly QueuedRequest[]
  mayRun(): boolean
  /** Dispatches the requests that the store lacks, and ends those that it must no longer have. */
  sync(): void
  /** Takes the open requests out of the store, and leaves them in the queue. `cause` is the action that did this. */
  changeOwner(owner: string | undefined, cause?: UnknownAction): void
  /** Cancels the requests that match, also those that the first read has yet to find. */
  cancel(matches: (request: QueuedRequest) => boolean, reset?: unknown): void
  onLoaded(found: QueuedRequest[]): void
  /** One try. `settle` gets undefined if the request has left the store meanwhile. */
  run(request: QueuedRequest, settle: (outcome: Outcome<unknown> | undefined) => void): Promise<void>
  /** Ends a request in all tabs. A rejected one stays in the queue as failed. */
  end(request: QueuedRequest, outcome: Outcome<unknown>): void
  /** Removes a request, failed or not, in all tabs. */
  discard(request: QueuedRequest): void
  mergeStart(id: string): void
  mergeEnd(request: QueuedRequest, outcome: SharedOutcome): void
  /** Lets go of the open requests with no action, as a page does that closes. */
  close(): void
}

export interface RequestsContext {
  /** Whether the app has given the option `owner`. */
  readonly hasOwners: boolean
  /** Whether stored requests may be dispatched now. */
  mayShow(): boolean
  mayRun(): boolean
  changed(): void
}

/** `persist` counts actions of one `eventId` once, however many tabs and reloads dispatch them. */
export const metaOf = (
  { id, attempt }: { id: string; attempt: number },
  step: string,
  isCopy?: boolean,
): object => ({
  eventId: `${id}/${attempt}/${step}`,
  ...(isCopy && { copy: true }),
})

function failed(request: QueuedRequest, error: unknown, rejectedWith: unknown): QueuedRequest {
  return { ...request, error: serializeError(error), rejectedWith }
}

function rejectionFrom({ error, rejectedWith }: QueuedRequest): Outcome<unknown> {
  return {
    status: 'rejected',
    error: toError(error),
    ...(rejectedWith !== undefined && { payload: rejectedWith }),
  }
}

export function createRequests(queue: Queue, tabs: Tabs, context: RequestsContext): Requests {
  const tasks = new Map<string, DelegatedTask>()
  /** The requests that the reducers have taken, and have not seen the end of. */
  const open = new Map<string, DelegatedRequest>()
  let earlyCancels: ((request: QueuedRequest) => boolean)[] | undefined = []
  let owner: string | undefined
  let runningId: string | undefined

  let lists: { source: unknown; owned: QueuedRequest[]; waiting: QueuedRequest[] } | undefined
  let syncedLists: unknown

  const isOwned = (request: QueuedRequest): boolean => request.owner === owner

  /** The same object until the queue, the owner or the tasks change, so that most updates skip the lists. */
  function currentLists(): NonNullable<typeof lists> {
    const source = queue.list()
    if (lists?.source === source) return lists
    const owned = source.filter(isOwned)
    lists = { source, owned, waiting: owned.filter(({ error }) => !error) }
    return lists
  }
  const waiting = (): QueuedRequest[] => currentLists().waiting

  function endHere(id: string, ...ending: Parameters<DelegatedRequest['end']>): void {
    const request = open.get(id)
    open.delete(id)
    request?.end(...ending)
  }

  function endAsCopy(request: QueuedRequest, outcome: Outcome<unknown>): void {
    if (outcome.status === 'fulfilled' || outcome.status === 'rejected')
      open.get(request.id)?.begin(metaOf(request, 'pending', true))
    endHere(request.id, outcome, metaOf(request, outcome.status, true))
  }

  function announceEnd(request: QueuedRequest, outcome: Outcome<unknown>): void {
    if (request.encoded === undefined) return tabs.post({ kind: 'passed', id: request.id })
    const shared =
      outcome.status === 'rejected' ? { ...outcome, error: serializeError(outcome.error) } : outcome
    const message = { kind: 'ended', id: request.id, row: writeRequest(request) } as const
    try {
      tabs.post({ ...message, outcome: shared })
    } catch {
      const bare = { ...shared, value: undefined, payload: undefined }
      tabs.post({ ...message, outcome: bare, isPartial: true })
    }
  }

  function end(request: QueuedRequest, outcome: Outcome<unknown>, reset?: unknown): void {
    // Other tabs hear of a result only once the reducers here have taken it, so that all tabs have one outcome.
    let isResultDue = outcome.status === 'fulfilled'
    if (!isResultDue) announceEnd(request, outcome)
    if (outcome.status === 'rejected') queue.put(failed(request, outcome.error, outcome.payload))
    else queue.remove(request.id)
    endHere(
      request.id,
      outcome,
      { ...metaOf(request, outcome.status), ...(!!reset && { reset }) },
      (cause) => {
        // The state lacks a write that the server has. A retry has the same id, and so only fetches the answer again.
        const error = wrapError('The server took it, but a reducer threw', cause)
        isResultDue = false
        announceEnd(request, rejectionOf(error))
        // The queue has forgotten by now whether the request must stay out of the storage.
        queue.put(failed(request, error, undefined), request.encoded === undefined ? error : undefined)
        return metaOf(request, 'rejected')
      },
    )
    if (isResultDue) announceEnd(request, outcome)
  }

  function discard(request: QueuedRequest, reset?: unknown): void {
    if (!request.error) return end(request, { status: 'cancelled' }, reset)
    if (request.encoded !== undefined)
      tabs.post({ kind: 'discarded', id: request.id, row: writeRequest(request) })
    queue.remove(request.id)
  }

  function cancel(matches: (request: QueuedRequest) => boolean, reset?: unknown): void {
    earlyCancels?.push(matches)
    // A log-out task goes on after its own `resetStore`.
    const isSpared = ({ id }: QueuedRequest): boolean => !!reset && !!open.get(id)?.isDispatching()
    for (const request of queue.list()) if (matches(request) && !isSpared(request)) discard(request, reset)
  }

  function show(): void {
    const all = waiting()
    const isAbsent = ({ id, type }: QueuedRequest): boolean => !open.has(id) && tasks.has(type)
    const first = all.findIndex(isAbsent)
    if (first < 0) return
    const rest = all.slice(first)
    const absent = rest.filter(isAbsent)
    // `optimistic` applies all its changes again to put them in order, so only the last request of a task asks for that.
    const order = rest.some(({ id }) => open.has(id)) && rest.map(({ id }) => id)
    const lastOf = new Map(absent.map(({ type, id }) => [type, id]))
    for (const request of absent) {
      const { id, type, payload } = request
      // A subscriber may have answered the previous request with a log-out.
      if (!isOwned(request) || !queue.isOpen(request) || !context.mayShow()) continue
      const task = tasks.get(type) as DelegatedTask
      const meta = { ...metaOf(request, 'request', true), ...(order && lastOf.get(type) === id && { order }) }
      // In a job, so that the request is in `open` before any listener hears of it.
      task.defer(() => open.set(id, task.adopt(id, payload, meta)))
    }
  }

  function sync(): void {
    if (syncedLists === currentLists()) return
    if (context.mayShow()) syncedLists = lists
    for (const [id] of open) {
      const request = queue.get(id)
      if (request?.error) endAsCopy(request, rejectionFrom(request))
      else if (!request || (!isOwned(request) && id !== runningId))
        endHere(id, { status: 'cancelled' }, { copy: true })
    }
    show()
  }

  return {
    addTask(task) {
      tasks.set(task.type, task)
      lists = undefined
      context.changed()
    },
    add(handle, request, refusal) {
      open.set(request.id, handle)
      queue.put(request, refusal)
      // The app's own `pagehide` listener may run after ours.
      if (tabs.unloadSignal()?.aborted) queue.backUp()
    },
    handleOf: (id) => open.get(id),
    isRunning: (id) => id === runningId,
    owner: () => owner,
    hasTask: (type) => tasks.has(type),
    isOwned,
    owned: () => currentLists().owned,
    waiting,
    mayRun: context.mayRun,
    sync,
    cancel,
    end,
    discard,
    changeOwner(next, cause) {
      const reset = cause?.type === RESET && cause.payload
      owner = next
      lists = undefined
      for (const [id, request] of open) {
        // A task that logs out must end, or each later log-in would run it again.
        if (request.isDispatching()) continue
        // The request stays in the queue, so `cancelled` is no event that `persist` should remember.
        endHere(id, { status: 'cancelled' }, { copy: true, ...(!!reset && { reset }) })
        const queued = queue.get(id)
        if (context.hasOwners && queued && queued.owner === undefined) queue.remove(id)
      }
      context.changed()
    },
    onLoaded(found) {
      for (const request of found) if (earlyCancels?.some((matches) => matches(request))) discard(request)
      earlyCancels = undefined
    },
    async run(request, settle) {
      const running = open.get(request.id)
      runningId = request.id
      tabs.post({ kind: 'started', id: request.id })
      running?.begin(metaOf(request, 'pending'))
      const outcome = await running?.run()
      runningId = undefined
      // It has changed the owner, and must leave the store now even if it is to be tried again.
      if (!isOwned(request)) lists = undefined
      settle(outcome)
    },
    mergeStart(id) {
      const request = queue.get(id)
      sync()
      if (request) open.get(id)?.begin(metaOf(request, 'pending', true))
    },
    mergeEnd(request, outcome) {
      if (!queue.isOpen(request)) return
      // This tab may hear of the outcome before it has heard of the request.
      if (!open.has(request.id)) {
        queue.merge(request)
        show()
      }
      if (outcome.status === 'rejected') {
        const failure = failed(request, outcome.error, outcome.payload)
        queue.merge(failure)
        endAsCopy(request, rejectionFrom(failure))
      } else {
        queue.mergeRemoval(request)
        endAsCopy(request, outcome)
      }
    },
    close() {
      for (const request of open.values()) request.release()
      open.clear()
    },
  }
}
