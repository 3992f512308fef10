import { concatMap, exhaustMap, mergeMap, Observable, Subject, switchMap } from '@millrace/observable'
import type { Concurrency } from './types.ts'

/** What the policies need to know of a request. */
export interface Queued {
  /** Completes when the request has ended. */
  readonly ended: Observable<never>
}

/** Carries out what a policy decides. */
export interface RequestHandlers<Request> {
  start(request: Request): void
  cancel(request: Request): void
  /** `running` is the request that made 'exhaust' or 'join' drop this one. */
  drop(request: Request, running?: Request): void
}

/** Decides when each request of a task runs: one flattening operator for each key that is in use. */
export interface RequestScheduler<Request> {
  enter(key: unknown, request: Request): void
  /** Forgets all queues, so that new requests do not wait for those that are being cancelled. */
  clear(): void
  /** The same for one key. */
  forget(key: unknown): void
}

interface KeyQueue<Request> {
  readonly input: Subject<Request>
  open: number
  /** The newest request, until the queue's operator has dequeued it. */
  waiting: Request | undefined
  running?: Request
}

const flatteners = {
  merge: mergeMap,
  concat: concatMap,
  latest: concatMap,
  switch: switchMap,
  exhaust: exhaustMap,
  join: exhaustMap,
}

export function createRequestScheduler<Request extends Queued>(
  concurrency: Concurrency,
  limit: number,
  handlers: RequestHandlers<Request>,
): RequestScheduler<Request> {
  const queues = new Map<unknown, KeyQueue<Request>>()
  const flatten = flatteners[concurrency] as typeof concatMap

  // The limit holds over all keys, so a request meets it after the queue of its own key.
  const ready = new Subject<Request>()
  const start = (request: Request): Observable<never> => {
    handlers.start(request)
    return request.ended
  }
  ready.pipe(mergeMap(start, limit)).subscribe()

  const runToEnd = (request: Request): Observable<never> =>
    new Observable((out) => {
      request.ended.subscribe(out)
      ready.next(request)
      // switchMap unsubscribes from a request that has not ended.
      return () => handlers.cancel(request)
    })

  function open(key: unknown): KeyQueue<Request> {
    const queue: KeyQueue<Request> = { input: new Subject(), open: 0, waiting: undefined }
    const dequeue = (queued: Request): Observable<never> => {
      const request = concurrency === 'latest' ? (queue.waiting as Request) : queued
      queue.waiting = undefined
      queue.running = request
      return runToEnd(request)
    }
    queue.input.pipe(flatten(dequeue)).subscribe()
    queues.set(key, queue)
    return queue
  }

  return {
    enter(key, request) {
      const queue = queues.get(key) ?? open(key)
      const { waiting } = queue
      queue.open++
      request.ended.subscribe({
        complete() {
          if (!--queue.open && queues.get(key) === queue) queues.delete(key)
        },
      })
      queue.waiting = request
      // Under 'latest', a new request replaces the waiting one, and takes its place in the queue.
      if (concurrency === 'latest' && waiting) handlers.drop(waiting)
      else queue.input.next(request)
      if (flatteners[concurrency] === exhaustMap && queue.waiting) handlers.drop(request, queue.running)
    },
    clear: () => queues.clear(),
    forget: (key) => void queues.delete(key),
  }
}
