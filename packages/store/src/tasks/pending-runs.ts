import type { UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import type { Secrets } from '../actions/secrets.ts'
import type { Interceptor } from '../dispatch/pipeline.ts'
import type { EffectHost } from '../effects/effect-host.ts'
import { toError } from './task-errors.ts'
import type { Outcome, Task } from './types.ts'

/** A call of `store.run` whose request has not reached the task yet. */
export interface PendingRun {
  /** With its secrets masked, as the middleware gets it. */
  payload?: unknown
  secrets?: Secrets | undefined
  /** Stops `settled` from waiting for it. */
  uncount(): void
  resolve(outcome: Outcome<never>): void
}

/** Gives requests their ids, and matches each request that comes out of the middleware with its `store.run`. */
export interface PendingRuns {
  readonly assignId: Interceptor
  run(payload: unknown, dispatch: (action: unknown) => unknown): Promise<Outcome<never>>
  /** Returns the id of a request that has arrived, and its caller if it has one. */
  claim(
    request: UnknownAction,
    dispatched: UnknownAction | undefined,
  ): [id: string, run: PendingRun | undefined]
  /** Call it from a job, so that a task which replaces this one can claim the runs first. */
  cancelAll(): void
}

type RunsById = Map<string | undefined, PendingRun>

// By store and type, so that they outlast the hot reload of their task.
const runsByStore = /* @__PURE__ */ new WeakMap<EffectHost, Map<string, RunsById>>()

export function createPendingRuns(
  host: EffectHost,
  task: Task<unknown>,
  count: (change: 1 | -1) => void,
): PendingRuns {
  const byType = runsByStore.get(host) ?? new Map<string, RunsById>()
  const open: RunsById = byType.get(task.type) ?? new Map()
  runsByStore.set(host, byType.set(task.type, open))
  // Random, so that ids differ from those in a stored, imported or server-rendered state.
  const prefix = Math.random().toString(36).slice(2, 10)
  let issued = 0
  const newId = (): string => `${prefix}-${++issued}`

  function take(id: string | undefined): PendingRun | undefined {
    const run = open.get(id)
    open.delete(id)
    run?.uncount()
    return run
  }

  /** For a request whose `meta` a middleware has replaced. */
  function idByPayload({ payload }: UnknownAction): string | undefined {
    for (const [id, run] of open) if (Object.is(run.payload, payload)) return id
  }

  return {
    assignId(request, { source }, secrets) {
      const run = open.get(requestIdOf(request))
      if (run) {
        // Only the first pass has the caller's own payload. A middleware may dispatch the request again.
        if (!('payload' in run)) Object.assign(run, { payload: request.payload, secrets })
        return request
      }
      const requestId = (source === 'middleware' && idByPayload(request)) || newId()
      return { ...request, meta: { ...(request.meta as object), requestId } }
    },
    claim(request, dispatched) {
      const id = requestIdOf(request) ?? requestIdOf(dispatched) ?? idByPayload(request) ?? newId()
      return [id, take(id)]
    },
    run: (payload, dispatch) =>
      new Promise((resolve) => {
        const requestId = newId()
        const request = { ...task(payload), meta: { requestId } }
        open.set(requestId, { resolve, uncount: () => count(-1) })
        count(1)
        // When a deferred job runs, every request that the reducer took has been delivered. A run that is
        // still unclaimed then was swallowed by a middleware or by DevTools.
        const giveUp = (outcome: Outcome<never>): void => host.defer(() => take(requestId)?.resolve(outcome))
        const drop = (): void => giveUp({ status: 'dropped' })
        const reject = (error: unknown): void => giveUp({ status: 'rejected', error: toError(error) })
        try {
          const result = dispatch(request)
          if (result instanceof Promise) result.then(drop, reject)
          else drop()
        } catch (error) {
          reject(error)
        }
      }),
    cancelAll() {
      for (const id of open.keys()) take(id)?.resolve({ status: 'cancelled' })
    },
  }
}
