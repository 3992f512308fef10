import { Subject, Subscription } from '@millrace/observable'
import type { Action } from 'redux'
import { type Hidden, MASK, markSecret } from '../actions/secrets.ts'
import type { EffectHost, RunningEffect } from '../effects/types.ts'
import { misuse } from '../errors/misuse.ts'
import type { ActionStep } from '../store/action-bus.ts'
import type { Origin } from '../store/plugin.ts'
import type { Trail } from '../store/trail.ts'
import { createLanes } from './lanes.ts'
import { perform } from './perform.ts'
import { createReceipts } from './receipts.ts'
import { toError } from './task-errors.ts'
import type { Outcome, Task, TaskOptions } from './types.ts'

interface Request {
  readonly id: string
  readonly arg: unknown
  readonly hidden: Hidden | undefined
  readonly origin: Origin
  readonly trail: Trail | undefined
  readonly ended: Subject<never>
  readonly work: Subscription
  readonly resolve: ((outcome: Outcome<never>) => void) | undefined
  outcome: Outcome<unknown> | undefined
}

/** Takes each request of a task from its arrival to its one last action. */
export function serve(
  host: EffectHost,
  task: Task<unknown>,
  options: TaskOptions<unknown, unknown>,
  cancelTypes: readonly string[],
): RunningEffect {
  const { turn, loops, pipeline, vault } = host
  const { type: name } = task
  const open = new Set<Request>()
  const count = (change: 1 | -1): void => {
    if (!options.background) host.work.count(name, change)
  }
  const receipts = createReceipts(host, task, count)
  const lanes = createLanes<Request>(options.concurrency ?? 'merge', options.limit ?? Infinity, {
    start: (request) => turn.defer(() => begin(request)),
    cancel,
    drop: (request) => end(request, { status: 'dropped' }),
  })

  const announce = (request: Request, action: Action): [unknown] | undefined =>
    host.send(action, request.origin, loops.follow(request.trail, name))

  function arrive({ action, sent, trail }: ActionStep): void {
    const [id, receipt] = receipts.claim(action, sent)
    const request: Request = {
      id,
      arg: action.payload,
      hidden: receipt?.hidden ?? vault.hiddenIn(action) ?? vault.hiddenIn(sent),
      origin: { source: 'task', name, cause: action },
      trail,
      ended: new Subject(),
      work: new Subscription(),
      resolve: receipt?.resolve,
      outcome: undefined,
    }
    open.add(request)
    count(1)
    try {
      const { arg, hidden } = request
      const lost = (options.secret as string[] | undefined)?.find(
        (field) => Object(arg)[field] === MASK && !(field in Object(hidden?.values)),
      )
      if (lost) throw misuse('secret-missing', name, lost)
      lanes.enter(options.key?.(arg), request)
    } catch (error) {
      end(request, { status: 'rejected', error: toError(error) })
    }
  }

  function begin(request: Request): void {
    const { id, arg, hidden } = request
    if (!request.outcome) announce(request, task.pending(id, arg))
    // A subscriber may have answered `pending` with an action that cancels.
    if (request.outcome) return
    const payload = hidden ? markSecret(arg, hidden.secrecy, hidden.values) : arg
    const access = {
      requestId: id,
      getState: pipeline.liveState,
      dependencies: host.dependencies,
      dispatch: (action: Action) => pipeline.sendInAnswer(action, request.origin, request.trail),
    }
    request.work.add(
      perform(name, options, payload, access).subscribe(
        (value) => end(request, { status: 'fulfilled', value }),
        (error) => end(request, { status: 'rejected', error: toError(error) }),
      ),
    )
  }

  function end(request: Request, outcome: Outcome<unknown>): void {
    if (request.outcome) return
    request.outcome = outcome
    turn.defer(() => finish(request))
  }

  function cancel(request: Request): void {
    if (!open.has(request) || request.outcome?.status === 'dropped') return
    end(request, { status: 'cancelled' })
    // An answer that is in, but not dispatched yet, must not land after the action that cancels it.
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
    // The lane is free before anyone hears of the end, so that an answer to it is not dropped.
    request.ended.complete()
    const failure = announce(request, lastAction(request, outcome))
    // A result that the reducer cannot take must not leave the state pending for ever.
    if (failure && outcome.status === 'fulfilled') {
      outcome = { status: 'rejected', error: toError(failure[0]) }
      announce(request, lastAction(request, outcome))
    }
    request.resolve?.(outcome)
    count(-1)
  }

  function cancelAll(): void {
    lanes.clear()
    for (const request of [...open]) cancel(request)
  }

  pipeline.stamps.set(name, receipts.stamp)
  const stopCancelling = host.bus.listen(cancelTypes, cancelAll)
  const stopServing = host.bus.listen([name], arrive)

  return {
    run: receipts.run,
    stop() {
      pipeline.stamps.delete(name)
      stopCancelling()
      stopServing()
      cancelAll()
      turn.defer(receipts.cancelAll)
    },
  }
}
