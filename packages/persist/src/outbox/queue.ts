import { asyncScheduler, type Subscription } from '@millrace/observable'
import { backOff } from '@millrace/store'
import { wrapError } from '../errors.ts'
import type { Rows } from './rows.ts'
import { compareRequests, type QueuedRequest, revisionOf } from './stored-request.ts'
import { createWriter, type WriterEvents } from './writer.ts'

/** Milliseconds to wait for the outcome of a request whose row has gone. Its message may be on the way. */
const OUTCOME_WAIT = 1000
const MAX_REMEMBERED_ENDS = 20_000

export interface QueueContext extends WriterEvents {
  /** Like `readRequest`. */
  parse(id: string, text: unknown): QueuedRequest
  isOwned(request: QueuedRequest): boolean
  changed(): void
  /** This request's row has gone with no word of its outcome, and is stored again. */
  missed(id: string): void
  /** Called once, with the requests that the first successful read has found. */
  loaded(found: QueuedRequest[]): void
}

/**
 * This tab's copy of the stored requests of all owners. A request only moves forward: it waits, then it fails or is
 * removed, and a failed one may wait again with a higher `attempt`. So news from the storage and from other tabs can
 * be merged in any order.
 */
export interface Queue {
  get(id: string): QueuedRequest | undefined
  /** In the order of sending. */
  list(): readonly QueuedRequest[]
  damaged(): ReadonlyMap<string, Error>
  storageError(): Error | undefined
  nextOrder(): number
  /** Adds or replaces a request, and stores it. With a `refusal` it is kept in memory only. */
  put(request: QueuedRequest, refusal?: Error): void
  /** Removes a request or a damaged row. */
  remove(id: string): void
  /** Takes a request as another tab has it. */
  merge(request: QueuedRequest): void
  /** Takes the news that another tab has removed a request. */
  mergeRemoval(request: QueuedRequest): void
  /** Whether this attempt of the request is still to end, as far as this tab knows. */
  isOpen(request: QueuedRequest): boolean
  /** Whether this tab has this request, or has seen it end. */
  knows(id: string): boolean
  /** Whether storing it and all that has ended has been tried, and no other tab seems to have ended it. */
  isReadyToSend(id: string): boolean
  /** Reads the storage, and never rejects. */
  read(): Promise<void>
  flush(): Promise<void>
  backUp(): void
  /** Stops the timers. Changes that are not stored yet get one more try. */
  close(): void
}

export function createQueue(rows: Rows, context: QueueContext): Queue {
  const requests = new Map<string, QueuedRequest>()
  /** The last attempt of each removed request, so that a stale row does not bring it back. */
  const removed = new Map<string, number>()
  const writer = createWriter(rows, requests, context)
  const { unsaved, refusals } = writer
  /** Requests whose rows have gone with no word of their outcome. */
  const missing = new Set<string>()
  const reported = new Set<string>()
  let damaged = new Map<string, Error>()
  let sorted: QueuedRequest[] | undefined
  let lastOrder = 0
  let hasLoaded = false
  let isClosed = false
  let readError: Error | undefined
  let failures = 0
  let retryTimer: Subscription | undefined
  let missingTimer: Subscription | undefined
  /** Reads and writes run one at a time, so a read never lacks this tab's own finished write. */
  let lastOperation: Promise<void> = Promise.resolve()

  /** Calls that come before `operation` has started share one run of it. */
  function inTurn(operation: () => Promise<void>): () => Promise<void> {
    let due: Promise<void> | undefined
    return () => {
      due ??= lastOperation = lastOperation.then(async () => {
        due = undefined
        await operation().catch(context.error)
        retryIfFailing()
        context.changed()
      })
      return due
    }
  }
  const read = inTurn(readRows)
  const save = inTurn(writer.write)

  function retryIfFailing(): void {
    if (!readError && !writer.error()) failures = 0
    else if (!isClosed && !retryTimer) {
      retryTimer = asyncScheduler.schedule(() => {
        retryTimer = undefined
        if (readError) void read()
        void save()
      }, backOff(++failures))
    }
  }

  function set(id: string, request: QueuedRequest | undefined): void {
    if (request) requests.set(id, request)
    else requests.delete(id)
    lastOrder = Math.max(lastOrder, request?.order ?? 0)
    missing.delete(id)
    sorted = undefined
    context.changed()
  }

  function markUnsaved(id: string): void {
    unsaved.set(id, true)
    void save()
  }

  function forget({ id, attempt }: QueuedRequest): void {
    removed.set(id, Math.max(attempt, removed.get(id) ?? 0))
    if (removed.size > MAX_REMEMBERED_ENDS) removed.delete(removed.keys().next().value as string)
    if ((requests.get(id)?.attempt ?? 0) > attempt) return
    refusals.delete(id)
    set(id, undefined)
  }

  function isStale(request: QueuedRequest): boolean {
    const known = requests.get(request.id)
    return known ? revisionOf(request) < revisionOf(known) : request.attempt <= (removed.get(request.id) ?? 0)
  }

  function merge(request: QueuedRequest): void {
    const { id } = request
    const known = requests.get(id)
    if (isStale(request)) return
    missing.delete(id)
    // Two tabs that retry a request at once give it two places in the queue. The stored one counts.
    const hasMoved = request.order !== known?.order && !unsaved.has(id)
    if (known && revisionOf(request) === revisionOf(known) && !hasMoved) return
    set(id, request)
    if (unsaved.has(id)) markUnsaved(id)
  }

  const nextOrder = (): number => Math.min(Math.max(Date.now(), lastOrder + 1), Number.MAX_SAFE_INTEGER)
  const list = (): QueuedRequest[] => (sorted ??= [...requests.values()].sort(compareRequests))

  function parseRows(texts: Map<string, unknown>): QueuedRequest[] {
    const found: QueuedRequest[] = []
    const before = damaged
    damaged = new Map()
    for (const [id, text] of texts) {
      try {
        found.push(context.parse(id, text))
      } catch (cause) {
        const message = `The stored request ${JSON.stringify(id)} ${(cause as Error).message}. It is left as it is.`
        const error = before.get(id) ?? new Error(message)
        if (!unsaved.has(id)) damaged.set(id, error)
        if (!reported.has(id)) context.error(error)
        reported.add(id)
      }
    }
    return found
  }

  async function readRows(): Promise<void> {
    const expected = [...requests.values()].filter(({ id }) => !unsaved.has(id) && !refusals.has(id))
    const isFirstTry = !hasLoaded && !readError
    let texts: Map<string, unknown>
    try {
      texts = await rows.read()
    } catch (cause) {
      const isNew = !readError
      readError ??= wrapError('The outbox cannot be read', cause)
      if (isNew) context.error(readError)
      return
    }
    readError = undefined
    if (isClosed) return
    const stored = parseRows(texts)
    const found = stored.filter(({ id }) => !requests.has(id))
    const early = isFirstTry ? list().filter(({ id }) => unsaved.has(id) || refusals.has(id)) : []
    for (const request of stored) {
      // The tab that ended it may have closed before it could store that.
      if (isStale(request)) markUnsaved(request.id)
      else merge(request)
    }
    // The clock may have been set back since the stored requests were made.
    if (found.some((request) => early[0] && compareRequests(request, early[0]) > 0))
      for (const request of early) set(request.id, { ...request, order: nextOrder() })
    for (const request of expected)
      if (!texts.has(request.id) && requests.get(request.id) === request) onMissing(request.id)
    if (!hasLoaded) context.loaded(found)
    hasLoaded = true
  }

  /** The storage has lost the row, or this tab has missed the outcome. Sending it again with its id mends both. */
  function onMissing(missingId: string): void {
    missing.add(missingId)
    if (missingTimer || isClosed) return
    missingTimer = asyncScheduler.schedule(async () => {
      const due = [...missing]
      missingTimer = undefined
      await read()
      for (const id of due) {
        const request = requests.get(id)
        if (!missing.delete(id) || !request || isClosed) continue
        // Nothing in this tab waits for a failed request, or for another user's.
        if (request.error || !context.isOwned(request)) set(id, undefined)
        else {
          markUnsaved(id)
          context.missed(id)
        }
      }
    }, OUTCOME_WAIT)
  }

  return {
    get: (id) => requests.get(id),
    list,
    damaged: () => damaged,
    storageError: () => writer.error() ?? refusals.values().next().value ?? readError,
    nextOrder,
    merge,
    read,
    put(request, refusal) {
      set(request.id, request)
      if (refusal) context.error(refusals.set(request.id, refusal).get(request.id) as Error)
      if (!refusals.has(request.id)) markUnsaved(request.id)
    },
    remove(id) {
      const request = requests.get(id)
      if (!refusals.has(id)) markUnsaved(id)
      if (request) forget(request)
      damaged.delete(id)
      context.changed()
    },
    mergeRemoval(request) {
      forget(request)
      if (unsaved.has(request.id)) markUnsaved(request.id)
    },
    isOpen: (request) => !isStale({ ...request, error: undefined }),
    knows: (id) => requests.has(id) || removed.has(id),
    isReadyToSend(id) {
      const hasEnded = (other: string): boolean => !requests.has(other) || !!requests.get(other)?.error
      for (const [other, isUntried] of unsaved)
        if (isUntried && (other === id || hasEnded(other))) return false
      return !missing.has(id)
    },
    async flush() {
      await save()
      const error = writer.error() ?? refusals.values().next().value
      if (error) throw error
    },
    backUp: writer.backUp,
    close() {
      isClosed = true
      retryTimer?.unsubscribe()
      missingTimer?.unsubscribe()
      if (writer.error()) void save()
    },
  }
}
