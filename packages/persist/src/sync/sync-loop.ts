import { asyncScheduler, noop, type Subscription } from '@millrace/observable'
import { backOff, type PluginHost, type SliceLike, type Transition } from '@millrace/store'
import { UnusableData, wrapError } from '../errors.ts'
import { isReset } from '../format/document.ts'
import { isPromise } from '../storage/documents.ts'
import { databaseOf } from '../storage/indexed-db.ts'
import { withLock } from '../storage/lock.ts'
import { connectToPage } from '../storage/page.ts'
import { TimedOut, withTimeLimit } from '../storage/time-limit.ts'
import type { PersistOptions, PersistStatus, PersistStorage } from '../types.ts'
import { createReplica } from './replica.ts'
import { createSaver } from './saver.ts'

/** Longer than the limit of `indexedDbStorage()`, whose own error says more. */
const WAIT_SECONDS = 15

/** Not `queueMicrotask`, which Jest's fake timers hold back. */
const soon = (work: () => void): void => void Promise.resolve().then(work)

/** Decides when one store's slices are read and written, and keeps the status. */
export interface SyncLoop {
  onAction(transition: Transition): void
  include(slice: SliceLike, omit?: readonly string[]): void
  /** Syncs after any sync that is in progress. Rejects if the sync fails. */
  flush(): Promise<void>
  clear(): Promise<void>
  retry(): Promise<void>
  dispose(): void
}

export function createSyncLoop(
  host: PluginHost,
  storage: PersistStorage,
  options: PersistOptions,
  firstState: unknown,
  onStatus: (status: PersistStatus) => void,
): SyncLoop {
  const { key, delay = 100 } = options
  const channel = `millrace:${key}`
  const replica = createReplica(host, options, firstState, !!databaseOf(storage))
  const saver = createSaver(storage, options, replica, (message) => page.broadcast(message))
  let status: PersistStatus = { status: 'loading' }
  let queue: Promise<unknown> = Promise.resolve(options.after).catch(noop)
  /** A sync that has not started. Further requests share it. */
  let queuedSync: Promise<void> | undefined
  let timer: Subscription | undefined
  let failures = 0
  let isUnloadSaveDue = false
  let isDisposed = false

  /** Unusable data waits for `retry` or `clear`. A storage that was only slow is asked again. */
  const isStopped = (): boolean =>
    status.status === 'unreadable' && !(status.error.cause instanceof TimedOut) && !saver.mustRemove()
  const syncInBackground = (): void => void (isStopped() || sync().catch(noop))
  const isUnloading = (): boolean => !!page.unloadSignal()?.aborted

  const page = connectToPage(channel, {
    message(data) {
      if (data === 'cleared') return clear(false)
      const { reset, backup } = Object(data)
      if (backup) saver.receive(backup)
      if (!isReset(reset)) return syncInBackground()
      replica.follow(reset)
      tryDispatchRestored()
    },
    storage: (name) => (name === null || (name && saver.isOwnKey(name))) && syncInBackground(),
    resumed: syncInBackground,
    hidden() {
      if (!saver.hasWork() || isUnloading()) return
      if (saver.isSynchronous()) writeWithoutLock()
      // `pagehide` may come next, and a lock or a transaction would keep the page out of the back/forward cache.
      scheduleSync(0)
    },
    unloading: saveOnUnload,
  })

  function setStatus(next: PersistStatus): void {
    if (next.status === status.status && next.error?.message === status.error?.message) return
    status = next
    onStatus(next)
    if (next.error) host.report(next.error)
  }

  function scheduleSync(milliseconds: number): void {
    timer?.unsubscribe()
    timer = isDisposed ? undefined : asyncScheduler.schedule(syncInBackground, milliseconds)
  }

  function reportFailure(cause: unknown): Error {
    const isUnreadable = cause instanceof UnusableData || !replica.hasLoaded()
    const error = wrapError(`Could not ${isUnreadable ? 'load' : 'save'} "${key}"`, cause)
    if (!isUnreadable || cause instanceof TimedOut) scheduleSync(backOff(++failures))
    setStatus({ status: isUnreadable ? 'unreadable' : 'unwritable', error })
    return error
  }

  const dispatchRestored = (): void => void (isDisposed || replica.dispatchRestored())

  /** Used outside a sync, where nothing else would catch and report the error. */
  function tryDispatchRestored(): void {
    try {
      dispatchRestored()
    } catch (error) {
      reportFailure(error)
    }
  }

  /** The first read has no limit, since a custom storage may be asking the user for a password. */
  const bounded = (result: unknown): unknown =>
    isPromise(result) && replica.hasLoaded()
      ? withTimeLimit(result, WAIT_SECONDS, 'The storage did not answer')
      : result

  async function runStep(step: () => unknown): Promise<void> {
    while (saver.inFlight()) await bounded(saver.inFlight())
    try {
      await bounded(step())
    } finally {
      // Also after a failed write, which has merged what it read.
      dispatchRestored()
    }
  }

  /** A write that is over its time limit keeps the lock, because it may still land on top of another tab's. */
  function writeWithLock(): Promise<void> {
    return new Promise((resolve, reject) => {
      const write = (): Promise<unknown> => runStep(saver.write).then(resolve, reject).then(saver.inFlight)
      withLock(channel, write, page.unloadSignal()).catch(reject)
    })
  }

  async function readAndWrite(): Promise<void> {
    queuedSync = undefined
    timer?.unsubscribe()
    timer = undefined
    if (isStopped()) throw status.error
    // This tab's own stalled write still holds the lock.
    await bounded(saver.inFlight())
    // Reading needs no lock, so a tab loads even while another one is stuck.
    if (!replica.hasLoaded() || !saver.hasWork()) await runStep(saver.read)
    while (saver.mustRemove()) await writeWithLock()
    if (saver.hasWork()) await writeWithLock()
  }

  function sync(): Promise<void> {
    if (queuedSync) return queuedSync
    queuedSync = queue.then(readAndWrite).then(
      () => {
        failures = 0
        const hasWork = saver.hasWork()
        if (hasWork && !timer) scheduleSync(delay)
        if (isDisposed) saver.close()
        setStatus({ status: hasWork ? 'saving' : 'saved' })
      },
      (error) => {
        throw error === status.error ? error : reportFailure(error)
      },
    )
    queue = queuedSync.catch(noop)
    return queuedSync
  }

  /** For a page that may end before it gets the lock. It still reads before it writes. */
  function writeWithoutLock(): void {
    if (replica.hasLoaded() && !isStopped() && !saver.inFlight()) runStep(saver.write).catch(noop)
  }

  function saveOnUnload(): void {
    isUnloadSaveDue = false
    if (!saver.hasWork()) return
    const isBackedUp = replica.hasLoaded() && !isStopped() && saver.backUp()
    if (isBackedUp && !saver.mustRemove()) return
    writeWithoutLock()
    // If the page lives on, this saves what is left or reports the error.
    syncInBackground()
  }

  function clear(remove: boolean): void {
    saver.clear(remove)
    setStatus({ status: 'saving' })
    // `clear` may be called from an effect, in the middle of a dispatch.
    soon(tryDispatchRestored)
    syncInBackground()
  }

  return {
    onAction(transition) {
      const isRestoreDue = replica.onAction(transition, !!status.error)
      // Restore a lazy slice now, before its effects start. If other actions are queued, wait for them.
      if (isRestoreDue && host.getState() === transition.state) tryDispatchRestored()
      else if (isRestoreDue) soon(tryDispatchRestored)
      // The app's `pagehide` listeners may change the state after ours has saved, and timers no longer fire.
      if (isUnloading() && !isUnloadSaveDue) soon(saveOnUnload)
      isUnloadSaveDue = isUnloading()
      if (timer || !['saved', 'saving'].includes(status.status) || !replica.isUnsaved()) return
      scheduleSync(delay)
      setStatus({ status: 'saving' })
    },
    include(slice, omit) {
      try {
        replica.include(slice, omit)
      } catch (error) {
        reportFailure(error)
      }
      soon(tryDispatchRestored)
    },
    flush: sync,
    clear() {
      clear(true)
      if (isUnloading()) saveOnUnload()
      return sync()
    },
    retry() {
      if (status.status === 'unreadable') setStatus({ status: 'loading' })
      return sync()
    },
    dispose() {
      isDisposed = true
      timer?.unsubscribe()
      if (saver.hasWork() && saver.isSynchronous()) writeWithoutLock()
      if (saver.hasWork()) syncInBackground()
      else saver.close()
      page.close()
    },
  }
}
