import { Subject, Subscription } from '@millrace/observable'
import type { Action, UnknownAction } from 'redux'
import { noteUse } from '../actions/definitions.ts'
import { MASK, valuesAt } from '../actions/masking.ts'
import { RESET } from '../actions/store-actions.ts'
import type { Delivery, EffectHost, RunningEffect } from '../effects/effect-host.ts'
import { checkOptions } from '../errors/check-options.ts'
import { usageError } from '../errors/usage-error.ts'
import { warn } from '../errors/warn.ts'
import { checkCancelKey } from './check-cancel-key.ts'
import { createRequestScheduler } from './concurrency.ts'
import { noteFailedTry } from './failed-tries.ts'
import { inboxOf } from './inbox.ts'
import { type Caller, cancelCaller } from './pending-runs.ts'
import { lastActionOf, payloadOf, type Request } from './request.ts'
import { runWithRetry } from './run-with-retry.ts'
import { rejectionOf } from './task-errors.ts'
import type { Outcome, Task, TaskOptions } from './types.ts'

/** Runs a task's requests in one store, and ends each with exactly one action. */
export function startTaskRunner(
  host: EffectHost,
  task: Task<unknown>,
  options: TaskOptions<unknown, unknown>,
  cancelTypes: readonly string[],
): RunningEffect {
  const { type: name } = task
  const { concurrency = 'merge', limit = Infinity, key: keyOf } = options
  const isExclusive = concurrency === 'join' || concurrency === 'exhaust'
  const open = new Set<Request>()
  const count = (change: 1 | -1): void => {
    if (!options.background) host.countWork(name, change)
  }
  const inbox = inboxOf(host, task)
  const { pendingRuns, lastActions } = inbox
  const scheduler = createRequestScheduler<Request>(concurrency, limit, {
    start: (request) => host.defer(() => begin(request)),
    cancel,
    drop(request, running) {
      if (concurrency === 'join' && running) for (const caller of request.callers) waitFor(running, caller)
      if (concurrency === 'join') request.callers.clear()
      end(request, { status: 'dropped' })
    },
  })

  function waitFor(request: Request, caller: Caller): void {
    request.callers.add(caller)
    caller.onAbort = () => {
      if (request.hasOwnCaller && request.callers.size === 1) {
        // A request that comes before this one's last action must not join it, or be dropped for it.
        if (isExclusive && !request.outcome) scheduler.forget(request.key)
        return host.batch(() => cancel(request))
      }
      // Others still need this run.
      request.callers.delete(caller)
      caller.resolve({ status: 'cancelled' })
    }
  }

  function arrive({ action, dispatched, secrets, causeChain }: Delivery): void {
    if (cancelTypes.includes(name)) cancelAll()
    const [id, caller] = pendingRuns.claim(action, dispatched)
    const request: Request = {
      id,
      arg: action.payload,
      secrets: caller?.secrets ?? secrets,
      origin: { source: 'task', name, cause: action },
      causeChain,
      ended: new Subject(),
      work: new Subscription(),
      callers: new Set(),
      hasOwnCaller: !!caller,
    }
    open.add(request)
    count(1)
    if (caller?.isCancelled) return cancel(request)
    if (caller) waitFor(request, caller)
    try {
      const lost = (options.secret as string[] | undefined)?.find((field) =>
        valuesAt(payloadOf(request), field).includes(MASK),
      )
      if (lost) throw usageError('secret-missing', name, lost)
      request.key = keyOf?.(request.arg)
      scheduler.enter(request.key, request)
    } catch (error) {
      end(request, rejectionOf(error))
    }
  }

  function begin(request: Request): void {
    if (!request.outcome) host.dispatchOrReport(task.pending(request.id, request.arg), request)
    // A subscriber may have answered `pending` with an action that cancels.
    if (request.outcome) return
    const context = {
      requestId: request.id,
      getState: host.liveState,
      dependencies: host.dependencies,
      dispatch(action: Action) {
        request.isResetting ||= action?.type === RESET
        host.dispatch(action, request)
      },
    }
    const onRetry = ({ message }: Error, delay: number): void =>
      noteFailedTry(
        request.origin.cause as UnknownAction,
        request.secrets?.redact(`${message}`) ?? message,
        delay,
      )
    request.work.add(
      runWithRetry(name, options, payloadOf(request), context, onRetry).subscribe(
        (value) => end(request, { status: 'fulfilled', value }),
        (error) => end(request, rejectionOf(error)),
      ),
    )
  }

  function end(request: Request, outcome: Outcome<unknown>): void {
    if (request.outcome) return
    request.outcome = outcome
    host.defer(() => finish(request))
  }

  function cancel(request: Request): void {
    if (!open.has(request) || request.outcome?.status === 'dropped') return
    end(request, { status: 'cancelled' })
    // A result that has arrived, but is not dispatched yet, must not follow the action that cancels it.
    request.outcome = { status: 'cancelled' }
    try {
      request.work.unsubscribe()
    } catch (error) {
      host.report(error, { source: 'effect', name })
    }
  }

  function finish(request: Request): void {
    let outcome = request.outcome as Outcome<never>
    const send = (): [unknown] | undefined =>
      host.dispatchOrReport(lastActionOf(task, request, outcome), request)
    open.delete(request)
    // Before the last action, so that 'exhaust' does not drop a request that is sent in answer to it.
    request.ended.complete()
    for (const caller of request.callers) caller.beforeLastAction()
    lastActions.watch(request.id, () => {
      const failure = send()
      if (!failure || outcome.status !== 'fulfilled') return !!failure
      // A result that the reducer cannot take must not leave the state pending for ever.
      outcome = rejectionOf(failure[0])
      return !!send()
    })
    for (const caller of request.callers) caller.resolve(outcome)
    count(-1)
  }

  function cancelAll(): void {
    scheduler.clear()
    for (const request of [...open]) cancel(request)
  }

  function cancelKey({ action: { payload: key } }: Delivery): void {
    if (key === undefined) return cancelAll()
    if (!keyOf) return warn('cancel-without-key', name)
    checkCancelKey(name, key, open)
    scheduler.forget(key)
    // `includes` compares as the scheduler's Map does.
    for (const request of [...open]) if ([key].includes(request.key as never)) cancel(request)
  }

  function reset({ action }: Delivery): void {
    // Only runs that a middleware holds back. Those in the dispatch queue were sent after the reset, and may go on.
    for (const caller of pendingRuns.waiting()) if (caller.isHeld) cancelCaller(caller)
    const doomed = [...open].filter((request) => !request.isResetting)
    if (doomed.length === open.size) scheduler.clear()
    for (const request of open) request.isResetting = false
    for (const request of doomed) {
      request.reset = action.payload
      cancel(request)
    }
  }

  noteUse(host, options.cancelOn ?? [])
  inbox.receiver = arrive
  const stops = [
    host.intercept(name, pendingRuns.assignId),
    // A task that lists its own type cancels in `arrive`, or it would cancel the new request too.
    host.listen(
      cancelTypes.filter((type) => type !== name),
      cancelAll,
    ),
    host.listen([task.cancel.type], cancelKey),
    host.listen([RESET], reset),
  ]

  return {
    run(payload, dispatch, runOptions) {
      checkOptions('store.run', runOptions, name)
      return pendingRuns.run(task(payload), dispatch, count, runOptions?.signal)
    },
    stop() {
      inbox.receiver = undefined
      for (const stop of stops) stop()
      cancelAll()
      // Deferred, so that a task which replaces this one can claim the runs first.
      host.defer(() => {
        pendingRuns.waiting().forEach(cancelCaller)
        lastActions.flush()
      })
    },
  }
}
