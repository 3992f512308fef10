import { asyncScheduler, noop, type Subscription } from '@millrace/observable'
import { backOff, type PluginHost, type SliceLike, type Transition } from '@millrace/store'
import { UnusableData, wrapError } from './errors.ts'
import { createReplica } from './replica.ts'
import { withLock } from './storage/lock.ts'
import { connectToPage } from './storage/page.ts'
import type { PersistOptions, PersistStatus, PersistStorage } from './types.ts'
import { UNLOAD_BACKUP_PREFIX, unloadBackupWriters } from './unload-backup.ts'

/** Not `queueMicrotask`, which Jest's fake timers hold back. */
const soon = (work: () => void): void => void Promise.resolve().then(work)

/** Decides when one store's slices are read and written. One sync reads the item, merges it, and writes. */
export interface SyncLoop {
  onAction(transition: Transition): void
  include(slice: SliceLike): void
  /** Syncs after any sync that is in progress. Rejects if the sync fails. */
  flush(): Promise<void>
  clear(): Promise<void>
  retry(): Promise<void>
  dispose(): void
}

const isPromise = (value: unknown): value is Promise<unknown> => typeof Object(value).then === 'function'

export function createSyncLoop(
  host: PluginHost,
  storage: PersistStorage,
  options: PersistOptions,
  firstState: unknown,
  onStatus: (status: PersistStatus) => void,
): SyncLoop {
  const { key, delay = 100 } = options
  const replica = createReplica(host, options, firstState)
  let status: PersistStatus = { status: 'loading' }
  let queue: Promise<unknown> = Promise.resolve(options.after).catch(noop)
  /** A sync that has not started to read. Further requests share it. */
  let queuedSync: Promise<void> | undefined
  let pendingWrite: unknown
  let timer: Subscription | undefined
  let failures = 0
  /** Incremented by a `clear` or an unlocked write. A read that started in an earlier generation is stale. */
  let generation = 0
  let mustRemove = false
  let isAsynchronous = false
  let isUnloadSaveQueued = false
  let isDisposed = false

  const syncInBackground = (): void => void (status.status === 'unreadable' || sync().catch(noop))
  const page = connectToPage(`millrace:${key}`, {
    message: (data) => (data === 'cleared' ? resetSlices() : syncInBackground()),
    storage: (name) =>
      (name === null || name === key || name?.startsWith(UNLOAD_BACKUP_PREFIX)) && syncInBackground(),
    resumed: syncInBackground,
    hidden: () => replica.isUnsaved() && saveNow(false),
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
    if (!isUnreadable) scheduleSync(backOff(++failures))
    setStatus({ status: isUnreadable ? 'unreadable' : 'unwritable', error })
    return error
  }

  function read(): ReturnType<PersistStorage['getItem']> {
    const text = storage.getItem(key)
    isAsynchronous = isPromise(text)
    return text
  }

  async function write(): Promise<void> {
    const { text, error, confirm } = replica.prepareWrite()
    if (text !== undefined) {
      try {
        pendingWrite = storage.setItem(key, text)
        if (isPromise(pendingWrite)) await pendingWrite
      } finally {
        pendingWrite = undefined
      }
      confirm()
      page.broadcast('changed')
    }
    if (error) throw error
  }

  /** Used outside a sync, where nothing else would catch and report the error. */
  function tryDispatchRestored(): void {
    try {
      if (!isDisposed) replica.dispatchRestored()
    } catch (error) {
      reportFailure(error)
    }
  }

  function merge(text: string | null | undefined): void {
    if (replica.mergeStored(text)) page.broadcast('changed')
    if (!isDisposed) replica.dispatchRestored()
  }

  async function readMergeWrite(): Promise<void> {
    // This sync is about to read, so a later request must queue a new sync.
    queuedSync = undefined
    timer?.unsubscribe()
    timer = undefined
    if (status.status === 'unreadable' && !mustRemove) throw status.error
    for (;;) {
      if (pendingWrite) await Promise.resolve(pendingWrite).catch(noop)
      const startGeneration = generation
      if (mustRemove) {
        await storage.removeItem(key)
        mustRemove = generation !== startGeneration
        page.broadcast('cleared')
      }
      const text = await read()
      if (generation === startGeneration) merge(text)
      if (generation === startGeneration) return write()
    }
  }

  function sync(): Promise<void> {
    if (queuedSync) return queuedSync
    const run: Promise<void> = queue
      .then(() => withLock(`millrace:${key}`, readMergeWrite, page.unloadSignal()))
      .then(
        () => {
          failures = 0
          const isUnsaved = replica.isUnsaved()
          if (isUnsaved && !timer) scheduleSync(delay)
          setStatus({ status: isUnsaved ? 'saving' : 'saved' })
        },
        (error) => {
          if (queuedSync === run) queuedSync = undefined
          throw error === status.error ? error : reportFailure(error)
        },
      )
    queuedSync = run
    queue = run.catch(noop)
    return run
  }

  /** Saves without waiting for the lock, because the page may unload first. It still reads before it writes. */
  function saveNow(isUnloading: boolean): void {
    if (!replica.hasLoaded() || status.status === 'unreadable' || mustRemove) return syncInBackground()
    try {
      if (isAsynchronous && isUnloading)
        unloadBackupWriters.get(storage.setItem)?.(key, replica.prepareUnloadBackup())
      else if (!isAsynchronous && !pendingWrite) readMergeWriteNow()
    } catch {
      // If the page stays open, the sync below saves these changes or reports the error.
    }
    syncInBackground()
  }

  function readMergeWriteNow(): void {
    const text = read()
    if (isPromise(text)) return void text.catch(noop)
    merge(text)
    // A read that is in flight started before this write, so its result is stale.
    generation++
    write().catch(noop)
  }

  /** Errors can be ignored: if the page stays open, the sync that `clear` queued removes the item again. */
  async function removeNow(): Promise<void> {
    const removal = storage.removeItem(key)
    page.broadcast('cleared')
    await removal
  }

  function saveOnUnload(): void {
    isUnloadSaveQueued = false
    if (mustRemove) removeNow().catch(noop)
    else if (replica.isUnsaved()) saveNow(true)
  }

  /** The app's `pagehide` listeners may change the state after our listener has saved, and timers no longer fire. */
  function saveAgainIfUnloading(): void {
    if (!page.unloadSignal()?.aborted || isUnloadSaveQueued) return
    isUnloadSaveQueued = true
    queueMicrotask(saveOnUnload)
  }

  function resetSlices(): void {
    generation++
    replica.reset()
    setStatus({ status: 'saving' })
    // `clear` may be called from an effect, in the middle of a dispatch.
    soon(tryDispatchRestored)
    syncInBackground()
  }

  return {
    onAction(transition) {
      const wasSliceAdded = replica.onAction(transition, status.status === 'loading')
      // Restore a lazy slice now, before its effects start. If other actions are queued, wait for them.
      if (wasSliceAdded && host.getState() === transition.state) tryDispatchRestored()
      else if (wasSliceAdded) soon(tryDispatchRestored)
      saveAgainIfUnloading()
      if (timer || !['saved', 'saving'].includes(status.status) || !replica.isUnsaved()) return
      scheduleSync(delay)
      setStatus({ status: 'saving' })
    },
    include(slice) {
      try {
        replica.include(slice)
      } catch (error) {
        reportFailure(error)
      }
      soon(tryDispatchRestored)
    },
    flush: sync,
    clear() {
      mustRemove = true
      resetSlices()
      saveAgainIfUnloading()
      return sync()
    },
    retry() {
      if (status.status === 'unreadable') setStatus({ status: 'loading' })
      return sync()
    },
    dispose() {
      isDisposed = true
      timer?.unsubscribe()
      if (replica.isUnsaved()) saveNow(false)
      page.close()
    },
  }
}
