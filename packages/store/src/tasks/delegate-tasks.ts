// Lets a plugin decide when the requests of some tasks run, and how they end. Only the outbox bundles this.
import type { UnknownAction } from 'redux'
import { type CopyMeta, requestIdOf } from '../actions/action.ts'
import { noteUse } from '../actions/definitions.ts'
import { RESET } from '../actions/store-actions.ts'
import type { Delivery, RunningEffect } from '../effects/effect-host.ts'
import { checkOptions } from '../errors/check-options.ts'
import { warn } from '../errors/warn.ts'
import type { PluginHost } from '../plugins/plugin.ts'
import { createDelegatedRequest, type DelegatedRequest, type TaskBinding } from './delegated-request.ts'
import { delegatedRunners } from './delegated-runners.ts'
import { inboxOf } from './inbox.ts'
import { cancelCaller } from './pending-runs.ts'
import { startTaskRunner } from './task-runner.ts'
import type { TaskOptions } from './types.ts'

/** A task that the store has started. */
export interface DelegatedTask {
  readonly type: string
  readonly options: TaskOptions<unknown, unknown>
  /** Gives the reducers a request that was made in another tab, or before a reload. Middleware has seen it there. */
  adopt(id: string, payload: unknown, meta: CopyMeta): DelegatedRequest
  /** Runs `job` once all listeners have seen the actions so far. */
  defer(job: () => void): void
}

export interface TaskDelegate {
  /** Returns false to leave the task to the usual runner. A hot reload calls it again. */
  onStart(task: DelegatedTask): boolean
  /** What to add to the `meta` of a new request. */
  metaOf(id: string): object
  onRequest(task: DelegatedTask, request: DelegatedRequest): void
  /** The caller of `store.run` has aborted its signal. */
  onAbort(id: string): void
  /** `action` has cancelled the task's requests of one key, or all of them. */
  onCancel(task: DelegatedTask, action: UnknownAction, key?: unknown): void
}

const isCopy = (action: UnknownAction): boolean => !!(action.meta as CopyMeta | undefined)?.copy

function startDelegatedRunner(
  binding: TaskBinding,
  delegated: DelegatedTask,
  cancelTypes: readonly string[],
  delegate: TaskDelegate,
): RunningEffect {
  const { host, task, options } = binding
  const { type: name } = task
  const inbox = inboxOf(host, task)
  const { pendingRuns, lastActions } = inbox

  function arrive(delivery: Delivery): void {
    if (isCopy(delivery.action)) return
    if (cancelTypes.includes(name)) delegate.onCancel(delegated, delivery.action)
    const [id, caller] = pendingRuns.claim(delivery.action, delivery.dispatched)
    const secrets = caller?.secrets ?? delivery.secrets
    const onAbort = caller && (() => delegate.onAbort(id))
    const request = createDelegatedRequest(binding, id, { ...delivery, secrets }, onAbort)
    if (caller?.isCancelled) return request.end({ status: 'cancelled' }, {})
    if (caller) request.addCaller(caller)
    delegate.onRequest(delegated, request)
  }

  noteUse(host, options.cancelOn ?? [])
  inbox.receiver = arrive
  const stops = [
    host.intercept(name, (given, origin, secrets) => {
      const request = pendingRuns.assignId(given, origin, secrets)
      // An action that is dispatched again, as from `selectPending`, is a new request.
      const { copy: _, order: __, ...meta } = request.meta as CopyMeta
      return { ...request, meta: { ...meta, ...delegate.metaOf(requestIdOf(request) as string) } }
    }),
    host.listen(
      cancelTypes.filter((type) => type !== name),
      // The original of a copy has done its cancelling already.
      ({ action }) => isCopy(action) || delegate.onCancel(delegated, action),
    ),
    host.listen([task.cancel.type], ({ action }) =>
      action.payload !== undefined && !options.key
        ? warn('cancel-without-key', name)
        : delegate.onCancel(delegated, action, action.payload),
    ),
    host.listen([RESET], () => {
      for (const caller of pendingRuns.waiting()) if (caller.isHeld) cancelCaller(caller)
    }),
  ]

  return {
    run(payload, dispatch, runOptions) {
      checkOptions('store.run', runOptions, name)
      const count = (change: 1 | -1): unknown => options.background || host.countWork(name, change)
      return pendingRuns.run(task(payload), dispatch, count, runOptions?.signal)
    },
    stop() {
      inbox.receiver = undefined
      for (const stop of stops) stop()
      host.defer(() => {
        pendingRuns.waiting().forEach(cancelCaller)
        lastActions.flush()
      })
    },
  }
}

function adopt(binding: TaskBinding, id: string, payload: unknown, meta: CopyMeta): DelegatedRequest {
  const { host, task } = binding
  const action = { type: task.type, payload, meta: { requestId: id, ...meta } }
  host.defer(() => {
    try {
      host.sendStoreActions(action)
    } catch (error) {
      host.report(error, { source: 'reducer', name: task.type, action })
    }
  })
  return createDelegatedRequest(binding, id, { action, secrets: undefined, causeChain: undefined })
}

/** Call it in the plugin's `connect`. The tasks may be added to the store at any time. */
export function delegateTasks(plugin: PluginHost, types: readonly string[], delegate: TaskDelegate): void {
  const runners = new Map(delegatedRunners.get(plugin.getState))
  for (const type of new Set(types)) {
    if (runners.has(type)) throw new Error(`Another plugin runs the task "${type}" already.`)
    let kept: TaskBinding | undefined
    runners.set(type, (host, task, options, cancelTypes) => {
      const binding = Object.assign(kept ?? { host }, { task, options })
      kept = binding
      const delegated: DelegatedTask = {
        type,
        options,
        adopt: (...request) => adopt(binding, ...request),
        defer: host.defer,
      }
      return delegate.onStart(delegated)
        ? startDelegatedRunner(binding, delegated, cancelTypes, delegate)
        : startTaskRunner(host, task, options, cancelTypes)
    })
  }
  delegatedRunners.set(plugin.getState, runners)
}
