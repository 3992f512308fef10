import type { UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import type { Hidden } from '../actions/secrets.ts'
import type { EffectHost } from '../effects/types.ts'
import type { Origin } from '../store/plugin.ts'
import { toError } from './task-errors.ts'
import type { Outcome, Task } from './types.ts'

/** A call of `store.run` whose request has not reached the task yet. */
export interface Receipt {
  readonly request: UnknownAction
  readonly hidden: Hidden | undefined
  /** Takes it out of what `settled` waits for. */
  uncount(): void
  resolve(outcome: Outcome<never>): void
}

/** Gives requests their ids, and finds the caller of each on the far side of the middleware. */
export interface Receipts {
  stamp(request: UnknownAction, origin: Origin): UnknownAction
  run(payload: unknown, dispatch: (action: unknown) => unknown): Promise<Outcome<never>>
  /** Returns the id of a request that has arrived, and its caller if it has one. */
  claim(request: UnknownAction, sent: UnknownAction | undefined): [id: string, receipt: Receipt | undefined]
  /** Call it from a job, so that a task which replaces this one has had the chance to claim them. */
  cancelAll(): void
}

type Open = Map<string | undefined, Receipt>

// By store and type, so that they outlast the hot reload of their task.
const openReceipts = /* @__PURE__ */ new WeakMap<EffectHost, Map<string, Open>>()

export function createReceipts(
  host: EffectHost,
  task: Task<unknown>,
  count: (change: 1 | -1) => void,
): Receipts {
  const byType = openReceipts.get(host) ?? new Map<string, Open>()
  const open: Open = byType.get(task.type) ?? new Map()
  openReceipts.set(host, byType.set(task.type, open))
  // Random, so that ids differ from those in a stored, imported or server-rendered state.
  const prefix = Math.random().toString(36).slice(2, 10)
  let issued = 0
  const newId = (): string => `${prefix}-${++issued}`

  function take(id: string | undefined): Receipt | undefined {
    const receipt = open.get(id)
    open.delete(id)
    receipt?.uncount()
    return receipt
  }

  /** For a request whose `meta` a middleware has replaced. */
  function idByPayload({ payload }: UnknownAction): string | undefined {
    for (const [id, { request }] of open) if (Object.is(request.payload, payload)) return id
  }

  return {
    stamp(request, { source }) {
      if (open.has(requestIdOf(request))) return request
      const requestId = (source === 'middleware' && idByPayload(request)) || newId()
      return { ...request, meta: { ...(request.meta as object), requestId } }
    },
    claim(request, sent) {
      const id = requestIdOf(request) ?? requestIdOf(sent) ?? idByPayload(request) ?? newId()
      return [id, take(id)]
    },
    run: (payload, dispatch) =>
      new Promise((resolve) => {
        const requestId = newId()
        const request = host.vault.mask({ ...task(payload), meta: { requestId } })
        open.set(requestId, {
          request,
          resolve,
          hidden: host.vault.hiddenIn(request),
          uncount: () => count(-1),
        })
        count(1)
        // By the time of a job, a request that the reducer took has been delivered. One that is still
        // unclaimed was swallowed by a middleware or by DevTools.
        const giveUp = (outcome: Outcome<never>): void =>
          host.turn.defer(() => take(requestId)?.resolve(outcome))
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
