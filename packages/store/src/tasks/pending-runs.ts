import type { UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import type { Secrets } from '../actions/secrets.ts'
import type { Interceptor } from '../dispatch/pipeline.ts'
import type { EffectHost } from '../effects/effect-host.ts'
import { followRun } from '../effects/hydration.ts'
import { newRequestId } from './request-id.ts'
import { toError } from './task-errors.ts'
import type { Outcome } from './types.ts'

/** A call of `store.run`. */
export interface Caller {
  /** With its secrets masked, as the middleware gets it. */
  payload?: unknown
  secrets?: Secrets | undefined
  /** Set if a middleware has returned a promise, and so will pass the request on later. */
  isHeld?: boolean
  /** Set if the request was cancelled while a middleware held it. */
  isCancelled?: boolean
  /** Set by the task when the request arrives. It is called if the caller's signal aborts. */
  onAbort?(): void
  beforeLastAction(): void
  /** Stops `settled` from waiting for the request to arrive. It may be called again. */
  uncount(): void
  resolve(outcome: Outcome<never>): void
}

/** Gives requests their ids, and matches each request that comes out of the middleware with its `store.run`. */
export interface PendingRuns {
  readonly assignId: Interceptor
  run(
    request: UnknownAction,
    dispatch: (action: unknown) => unknown,
    count: (change: 1 | -1) => void,
    signal: AbortSignal | undefined,
  ): Promise<Outcome<never>>
  /** Returns the id of a request that has arrived, and its caller if it has one. */
  claim(
    request: UnknownAction,
    dispatched: UnknownAction | undefined,
  ): [id: string, caller: Caller | undefined]
  /** The runs whose requests have not arrived yet. */
  waiting(): Caller[]
}

/** Ends a run whose request has not arrived. Should the request still arrive, the task cancels it. */
export function cancelCaller(caller: Caller): void {
  caller.isCancelled = true
  caller.uncount()
  caller.resolve({ status: 'cancelled' })
}

export function createPendingRuns(host: EffectHost): PendingRuns {
  const open = new Map<string | undefined, Caller>()

  function take(id: string | undefined): Caller | undefined {
    const caller = open.get(id)
    open.delete(id)
    caller?.uncount()
    return caller
  }

  /** For a request whose `meta` a middleware has replaced. */
  function idByPayload({ payload }: UnknownAction): string | undefined {
    for (const [id, caller] of open) if (!caller.isCancelled && Object.is(caller.payload, payload)) return id
  }

  return {
    assignId(request, { source }, secrets) {
      const caller = open.get(requestIdOf(request))
      if (caller) {
        // Only the first pass has the caller's own payload. A middleware may dispatch the request again.
        if (!('payload' in caller)) Object.assign(caller, { payload: request.payload, secrets })
        return request
      }
      const requestId = (source === 'middleware' && idByPayload(request)) || newRequestId()
      return { ...request, meta: { ...(request.meta as object), requestId } }
    },
    claim(request, dispatched) {
      const id = requestIdOf(request) ?? requestIdOf(dispatched) ?? idByPayload(request) ?? newRequestId()
      return [id, take(id)]
    },
    run: (request, dispatch, count, signal) =>
      new Promise((resolve) => {
        if (signal?.aborted) return resolve({ status: 'cancelled' })
        const requestId = newRequestId()
        let isCounted = true
        const abort = (): void => (caller.onAbort ? caller.onAbort() : cancelCaller(caller))
        const caller: Caller = {
          beforeLastAction: followRun(dispatch),
          uncount() {
            if (isCounted) count(-1)
            isCounted = false
          },
          resolve(outcome) {
            signal?.removeEventListener('abort', abort)
            resolve(outcome)
          },
        }
        signal?.addEventListener('abort', abort)
        open.set(requestId, caller)
        count(1)
        // When a deferred job runs, every request that the reducer took has been delivered. A run that is
        // still unclaimed then was swallowed by a middleware or by DevTools.
        const giveUp = (outcome: Outcome<never>): void => host.defer(() => take(requestId)?.resolve(outcome))
        const drop = (): void => giveUp({ status: 'dropped' })
        const reject = (error: unknown): void => giveUp({ status: 'rejected', error: toError(error) })
        try {
          const result = dispatch({ ...request, meta: { requestId } })
          caller.isHeld = result instanceof Promise
          if (result instanceof Promise) result.then(drop, reject)
          else drop()
        } catch (error) {
          reject(error)
        }
      }),
    waiting: () => [...open.values()],
  }
}
