import { Subject, Subscription } from '@millrace/observable'
import type { Action } from 'redux'
import { MASK, markSecret, type Secrets } from '../actions/secrets.ts'
import type { Delivery, EffectHost, RunningEffect, Sender } from '../effects/effect-host.ts'
import { usageError } from '../errors/usage-error.ts'
import { createRequestScheduler } from './concurrency.ts'
import { createPendingRuns } from './pending-runs.ts'
import { runWithRetry } from './run-with-retry.ts'
import { toError } from './task-errors.ts'
import type { Outcome, Task, TaskOptions } from './types.ts'

interface Request extends Sender {
  readonly id: string
  readonly arg: unknown
  readonly secrets: Secrets | undefined
  readonly ended: Subject<never>
  readonly work: Subscription
  readonly resolve: ((outcome: Outcome<never>) => void) | undefined
  outcome: Outcome<unknown> | undefined
}

/** Runs a task's requests in one store, and ends each with exactly one action. */
export function startTaskRunner(
  host: EffectHost,
  task: Task<unknown>,
  options: TaskOptions<unknown, unknown>,
  cancelTypes: readonly string[],
): RunningEffect {
  const { type: name } = task
  const open = new Set<Request>()
  const count = (change: 1 | -1): void => {
    if (!options.background) host.countWork(name, change)
  }
  const pendingRuns = createPendingRuns(host, task, count)
  const scheduler = createRequestScheduler<Request>(
    options.concurrency ?? 'merge',
    options.limit ?? Infinity,
    {
      start: (request) => host.defer(() => begin(request)),
      cancel,
      drop: (request) => end(request, { status: 'dropped' }),
    },
  )

  function arrive({ action, dispatched, secrets, causeChain }: Delivery): void {
    const [id, caller] = pendingRuns.claim(action, dispatched)
    const request: Request = {
      id,
      arg: action.payload,
      secrets: caller?.secrets ?? secrets,
      origin: { source: 'task', name, cause: action },
      causeChain,
      ended: new Subject(),
      work: new Subscription(),
      resolve: caller?.resolve,
      outcome: undefined,
    }
    open.add(request)
    count(1)
    try {
      const { arg, secrets } = request
      const lost = (options.secret as string[] | undefined)?.find(
        (field) => Object(arg)[field] === MASK && !(field in Object(secrets?.values)),
      )
      if (lost) throw usageError('secret-missing', name, lost)
      scheduler.enter(options.key?.(arg), request)
    } catch (error) {
      end(request, { status: 'rejected', error: toError(error) })
    }
  }

  function begin(request: Request): void {
    const { id, arg, secrets } = request
    if (!request.outcome) host.dispatchOrReport(task.pending(id, arg), request)
    // A subscriber may have answered `pending` with an action that cancels.
    if (request.outcome) return
    const payload = secrets ? markSecret(arg, secrets.rule, secrets.values) : arg
    const context = {
      requestId: id,
      getState: host.getLiveState,
      dependencies: host.dependencies,
      dispatch: (action: Action) => host.dispatch(action, request),
    }
    request.work.add(
      runWithRetry(name, options, payload, context).subscribe(
        (value) => end(request, { status: 'fulfilled', value }),
        (error) => end(request, { status: 'rejected', error: toError(error) }),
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

  function lastAction({ id, arg }: Request, outcome: Outcome<unknown>): Action {
    if (outcome.status === 'fulfilled') return task.fulfilled(outcome.value, id, arg)
    return outcome.status === 'rejected'
      ? task.rejected(outcome.error, id, arg)
      : task[outcome.status](id, arg)
  }

  function finish(request: Request): void {
    let outcome = request.outcome as Outcome<never>
    open.delete(request)
    // Before the last action, so that 'exhaust' does not drop a request that is sent in answer to it.
    request.ended.complete()
    const failure = host.dispatchOrReport(lastAction(request, outcome), request)
    // A result that the reducer cannot take must not leave the state pending for ever.
    if (failure && outcome.status === 'fulfilled') {
      outcome = { status: 'rejected', error: toError(failure[0]) }
      host.dispatchOrReport(lastAction(request, outcome), request)
    }
    request.resolve?.(outcome)
    count(-1)
  }

  function cancelAll(): void {
    scheduler.clear()
    for (const request of [...open]) cancel(request)
  }

  const stopAssigningIds = host.intercept(name, pendingRuns.assignId)
  const stopCancelling = host.listen(cancelTypes, cancelAll)
  const stopListening = host.listen([name], arrive)

  return {
    run: pendingRuns.run,
    stop() {
      stopAssigningIds()
      stopCancelling()
      stopListening()
      cancelAll()
      host.defer(pendingRuns.cancelAll)
    },
  }
}
