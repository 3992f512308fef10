import { config, noop } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import type { Transition } from '../plugins/plugin.ts'
import type { CauseChain } from './loop-guard.ts'

/**
 * What listeners are notified of. A change with no action is time travel, and goes to subscribers only.
 * Plugins get this very object, so it must hold no secret.
 */
export interface Change extends Omit<Transition, 'action'> {
  readonly action: UnknownAction | undefined
  /** The action as it was dispatched. A middleware may have replaced it with a copy since. */
  readonly dispatched: UnknownAction | undefined
  /** What `store.getState()` returns. It differs from `state` during time travel. */
  readonly visibleState: unknown
  /** Counts a store's changes from 1. */
  readonly number: number
  readonly causeChain: CauseChain | undefined
  /** The inspector sets it in `onAction`. It is called before the subscribers, and again after them with their number. */
  onSubscribers?: (woken?: number) => void
}

export type ActionChange = Change & { readonly action: UnknownAction }

/**
 * Runs everything that an outermost dispatch causes (a batch) in one order, with no recursion.
 *
 * Reducers run at once. A change waits for the delivery in progress, so all listeners get changes in the
 * reducer's order. A job, such as dispatching an effect's output, waits until all changes are delivered and
 * the outermost call is about to return. Neither `deliver` nor a job may throw.
 */
export interface DispatchQueue {
  /** The change that is being delivered. */
  current: Change | undefined
  /** What led to the code that is running. */
  causeChain: CauseChain | undefined
  /** Runs `work`. Jobs wait until it has returned. */
  batch<T>(work: () => T): T
  /** Runs `work`, which calls listeners. Jobs and new changes wait until it has returned. */
  notify(work: () => void): void
  publish(change: Change): void
  defer(job: () => void): void
}

export function createDispatchQueue(
  deliver: (change: Change) => void,
  onUncaught: (error: unknown) => void,
  onBatchEnd: () => void,
): DispatchQueue {
  let changes: Change[] = []
  let jobs: (() => void)[] = []
  let isBatching = false
  let isNotifying = false

  function runJobs(): void {
    while (jobs.length) {
      const due = jobs
      jobs = []
      for (const job of due) {
        job()
        queue.causeChain = undefined
      }
    }
  }

  function deliverWaiting(): void {
    while (changes.length) {
      const due = changes
      changes = []
      for (const change of due) deliverOne(change)
    }
  }

  function deliverOne(change: Change): void {
    queue.current = change
    config.cause = change.action
    queue.causeChain = change.causeChain
    deliver(change)
  }

  const queue: DispatchQueue = {
    current: undefined,
    causeChain: undefined,
    batch(work) {
      if (isBatching) return work()
      isBatching = true
      try {
        return work()
      } finally {
        try {
          runJobs()
        } finally {
          isBatching = false
          onBatchEnd()
        }
      }
    },
    notify(work) {
      if (isNotifying) return work()
      if (!isBatching) return queue.batch(() => queue.notify(work))
      const { causeChain } = queue
      const { catchUnhandled, cause } = config
      config.catchUnhandled = onUncaught
      isNotifying = true
      try {
        work()
        deliverWaiting()
      } finally {
        isNotifying = false
        config.catchUnhandled = catchUnhandled
        config.cause = cause
        queue.current = undefined
        queue.causeChain = causeChain
      }
    },
    publish(change) {
      if (isNotifying) changes.push(change)
      else queue.notify(() => deliverOne(change))
    },
    defer(job) {
      jobs.push(job)
      queue.batch(noop)
    },
  }
  return queue
}
