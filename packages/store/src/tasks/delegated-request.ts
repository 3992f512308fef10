import { Subscription } from '@millrace/observable'
import type { Action, UnknownAction } from 'redux'
import type { Delivery, EffectHost } from '../effects/effect-host.ts'
import { noteFailedTry } from './failed-tries.ts'
import { inboxOf } from './inbox.ts'
import type { Caller } from './pending-runs.ts'
import { lastActionOf, payloadOf } from './request.ts'
import { runWithRetry } from './run-with-retry.ts'
import { rejectionOf } from './task-errors.ts'
import type { Outcome, Task, TaskOptions } from './types.ts'

/** A task in one store. A hot reload replaces `task` and `options`, and its open requests go on. */
export interface TaskBinding {
  readonly host: EffectHost
  task: Task<unknown>
  options: TaskOptions<unknown, unknown>
}

/** A request that the reducers have taken, and that a plugin runs and ends. `meta` is added to the action's own. */
export interface DelegatedRequest {
  readonly id: string
  /** With its secrets masked. */
  readonly payload: unknown
  readonly hasSecrets: boolean
  /** True while its own `run` dispatches an action. */
  isDispatching(): boolean
  /** Dispatches `pending`, unless it has done so already. */
  begin(meta: object): void
  /** Calls the task's `run`, and leaves the request open. Resolves with undefined if the request ends first. */
  run(): Promise<Outcome<unknown> | undefined>
  /**
   * Dispatches the last action, and resolves `store.run`. If a reducer throws on `fulfilled`, the request ends as
   * `rejected` instead. `onRefused` is called before that action, and gives its `meta`.
   */
  end(outcome: Outcome<unknown>, meta: object, onRefused?: (error: unknown) => object): void
  /** Like `end` with `cancelled`, but with no action. */
  release(): void
  /** Makes a call of `store.run` wait for this request. */
  addCaller(caller: Caller): void
  /** Makes the callers of this request wait for `other` instead. */
  join(other: DelegatedRequest): void
}

/** `onAbort` is called if the signal of the request's only caller aborts. */
export function createDelegatedRequest(
  binding: TaskBinding,
  id: string,
  { action, secrets, causeChain }: Omit<Delivery, 'dispatched'>,
  onAbort?: () => void,
): DelegatedRequest {
  const { host } = binding
  const { type: name } = binding.task
  const request = {
    id,
    arg: action.payload,
    secrets,
    causeChain,
    origin: { source: 'task', name, cause: action },
  } as const
  const callers = new Set<Caller>()
  const work = new Subscription()
  const isCounted = !binding.options.background
  let hasBegun = false
  let hasEnded = false
  let isDispatching = false

  const send = (sent: UnknownAction, meta?: object): [unknown] | undefined =>
    host.dispatchOrReport({ ...sent, meta: { ...(sent.meta as object), ...meta } }, request)

  function close(finish: () => Outcome<unknown>): void {
    if (hasEnded) return
    hasEnded = true
    host.batch(() => {
      host.defer(() => {
        const outcome = finish()
        for (const caller of callers) caller.resolve(outcome as Outcome<never>)
        if (isCounted) host.countWork(name, -1)
      })
      try {
        work.unsubscribe()
      } catch (error) {
        host.report(error, { source: 'effect', name })
      }
    })
  }

  function sendLastAction(
    given: Outcome<unknown>,
    meta: object,
    onRefused?: (error: unknown) => object,
  ): Outcome<unknown> {
    const { task } = binding
    let outcome = given
    inboxOf(host, task).lastActions.watch(id, () => {
      const failure = send(lastActionOf(task, request, outcome), meta)
      if (!failure || outcome.status !== 'fulfilled') return !!failure
      // A result that the reducer cannot take must not leave the state pending for ever.
      outcome = rejectionOf(failure[0])
      return !!send(lastActionOf(task, request, outcome), onRefused?.(failure[0]))
    })
    return outcome
  }

  const context = {
    requestId: id,
    getState: host.liveState,
    dependencies: host.dependencies,
    dispatch(sent: Action) {
      isDispatching = true
      try {
        host.dispatch(sent, request)
      } finally {
        isDispatching = false
      }
    },
  }

  if (isCounted) host.countWork(name, 1)
  return {
    id,
    payload: request.arg,
    hasSecrets: !!secrets,
    isDispatching: () => isDispatching,
    begin(meta) {
      if (hasBegun || hasEnded) return
      hasBegun = true
      host.defer(() => send(binding.task.pending(id, request.arg), meta))
    },
    run: () =>
      new Promise((resolve) => {
        if (hasEnded) return resolve(undefined)
        const onRetry = ({ message }: Error, delay: number): void =>
          noteFailedTry(action, secrets?.redact(`${message}`) ?? message, delay)
        const running = runWithRetry(name, binding.options, payloadOf(request), context, onRetry).subscribe(
          (value) => resolve({ status: 'fulfilled', value }),
          (error) => resolve(rejectionOf(error)),
        )
        running.add(() => resolve(undefined))
        work.add(running)
      }),
    end: (...args) => close(() => sendLastAction(...args)),
    release: () => close(() => ({ status: 'cancelled' })),
    addCaller(caller) {
      callers.add(caller)
      caller.onAbort = () => {
        if (onAbort && callers.size === 1) return onAbort()
        // Others still need this request.
        callers.delete(caller)
        caller.resolve({ status: 'cancelled' })
      }
    },
    join(other) {
      for (const caller of callers) other.addCaller(caller)
      callers.clear()
    },
  }
}
