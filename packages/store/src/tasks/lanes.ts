import { concatMap, exhaustMap, mergeMap, Observable, Subject, switchMap } from '@millrace/observable'
import type { Concurrency } from './types.ts'

/** What the policies need to know of a request. */
export interface Queued {
  /** Completes when the request has ended. */
  readonly ended: Observable<never>
}

/** What the policies decide. */
export interface Verdicts<Request> {
  start(request: Request): void
  cancel(request: Request): void
  drop(request: Request): void
}

/** Decides when each request of a task runs: one flattening operator for each key that is in use. */
export interface Lanes<Request> {
  enter(key: unknown, request: Request): void
  /** Lets later requests start afresh, whatever is still winding down. */
  clear(): void
}

interface Lane<Request> {
  readonly input: Subject<Request>
  open: number
  /** The newest request, until the lane's operator has taken it up. */
  waiting: Request | undefined
}

const flatteners = {
  merge: mergeMap,
  concat: concatMap,
  latest: concatMap,
  switch: switchMap,
  exhaust: exhaustMap,
}

export function createLanes<Request extends Queued>(
  concurrency: Concurrency,
  limit: number,
  verdicts: Verdicts<Request>,
): Lanes<Request> {
  const lanes = new Map<unknown, Lane<Request>>()
  const flatten = flatteners[concurrency] as typeof concatMap

  // The limit holds over all keys, so requests pass it after their own lane.
  const admitted = new Subject<Request>()
  const start = (request: Request): Observable<never> => {
    verdicts.start(request)
    return request.ended
  }
  admitted.pipe(mergeMap(start, limit)).subscribe()

  const occupy = (request: Request): Observable<never> =>
    new Observable((out) => {
      request.ended.subscribe(out)
      admitted.next(request)
      // switchMap unsubscribes from a request that has not ended.
      return () => verdicts.cancel(request)
    })

  function open(key: unknown): Lane<Request> {
    const lane: Lane<Request> = { input: new Subject(), open: 0, waiting: undefined }
    const takeUp = (queued: Request): Observable<never> => {
      const request = concurrency === 'latest' ? (lane.waiting as Request) : queued
      lane.waiting = undefined
      return occupy(request)
    }
    lane.input.pipe(flatten(takeUp)).subscribe()
    lanes.set(key, lane)
    return lane
  }

  return {
    enter(key, request) {
      const lane = lanes.get(key) ?? open(key)
      const { waiting } = lane
      lane.open++
      request.ended.subscribe({
        complete() {
          if (!--lane.open && lanes.get(key) === lane) lanes.delete(key)
        },
      })
      lane.waiting = request
      // Under 'latest', the newcomer takes over the place in the queue of the one that waited.
      if (concurrency === 'latest' && waiting) verdicts.drop(waiting)
      else lane.input.next(request)
      if (concurrency === 'exhaust' && lane.waiting) verdicts.drop(request)
    },
    clear: () => lanes.clear(),
  }
}
