import { asyncScheduler, noop, type Subscription } from '@millrace/observable'
import { backOff, type PluginHost, type SliceLike, type Transition } from '@millrace/store'
import { failure, UnusableData } from './errors.ts'
import { joinPage } from './page.ts'
import { partingWriters } from './parting.ts'
import { createReplica } from './replica.ts'
import type { PersistOptions, PersistStatus, PersistStorage } from './types.ts'

/** Decides when one store's slices are read and written. */
export interface Keeper {
  follow(transition: Transition): void
  include(slice: SliceLike): void
  /** Reads, merges and writes, after whatever is under way. Rejects if that fails. */
  flush(): Promise<void>
  clear(): Promise<void>
  retry(): Promise<void>
  dispose(): void
}

const isPromise = (value: unknown): value is Promise<unknown> => typeof Object(value).then === 'function'

export function createKeeper(
  host: PluginHost,
  storage: PersistStorage,
  options: PersistOptions,
  firstState: unknown,
  show: (status: PersistStatus) => void,
): Keeper {
  const { key, delay = 100 } = options
  const replica = createReplica(host, options, firstState)
  let status: PersistStatus = { status: 'loading' }
  let queue: Promise<unknown> = Promise.resolve(options.after).catch(noop)
  let waiting: Promise<void> | undefined
  let writing: unknown
  let timer: Subscription | undefined
  let failures = 0
  /** Rises with whatever makes a read from before it worthless. */
  let generation = 0
  let mustRemove = false
  let isAsynchronous = false
  let isLeaveDue = false
  let isDisposed = false

  const inBackground = (): void => void (status.status === 'unreadable' || sync().catch(noop))
  const page = joinPage(key, {
    changed: inBackground,
    cleared: forget,
    hidden: () => replica.isUnsaved() && saveAtOnce(false),
    leaving: leave,
  })

  function setStatus(next: PersistStatus): void {
    if (next.status === status.status && next.error?.message === status.error?.message) return
    status = next
    show(next)
    if (next.error) host.report(next.error)
  }

  function syncIn(milliseconds: number): void {
    timer?.unsubscribe()
    timer = isDisposed ? undefined : asyncScheduler.schedule(inBackground, milliseconds)
  }

  function fail(cause: unknown): Error {
    const isUnreadable = cause instanceof UnusableData || !replica.isRead()
    const error = failure(`Could not ${isUnreadable ? 'load' : 'save'} "${key}"`, cause)
    if (!isUnreadable) syncIn(backOff(++failures))
    setStatus({ status: isUnreadable ? 'unreadable' : 'unwritable', error })
    return error
  }

  function read(): ReturnType<PersistStorage['getItem']> {
    const text = storage.getItem(key)
    isAsynchronous = isPromise(text)
    return text
  }

  async function write(): Promise<void> {
    const { text, error, confirm } = replica.compose()
    if (text !== undefined) {
      try {
        writing = storage.setItem(key, text)
        if (isPromise(writing)) await writing
      } finally {
        writing = undefined
      }
      confirm()
      page.tell('changed')
    }
    if (error) throw error
  }

  /** For where no sync is under way to report a failure. */
  function present(): void {
    try {
      if (!isDisposed) replica.present()
    } catch (error) {
      fail(error)
    }
  }

  function merge(text: string | null | undefined): void {
    if (replica.absorb(text)) page.tell('changed')
    if (!isDisposed) replica.present()
  }

  async function exchange(): Promise<void> {
    // From here on, a request to sync needs a read of its own.
    waiting = undefined
    timer?.unsubscribe()
    timer = undefined
    if (status.status === 'unreadable' && !mustRemove) throw status.error
    for (;;) {
      if (writing) await Promise.resolve(writing).catch(noop)
      const startedIn = generation
      if (mustRemove) {
        await storage.removeItem(key)
        mustRemove = generation !== startedIn
        page.tell('cleared')
      }
      const text = await read()
      if (generation === startedIn) merge(text)
      if (generation === startedIn) return write()
    }
  }

  function sync(): Promise<void> {
    if (waiting) return waiting
    const run: Promise<void> = queue
      .then(() => page.exclusively(exchange))
      .then(
        () => {
          failures = 0
          const isUnsaved = replica.isUnsaved()
          if (isUnsaved && !timer) syncIn(delay)
          setStatus({ status: isUnsaved ? 'saving' : 'saved' })
        },
        (error) => {
          if (waiting === run) waiting = undefined
          throw error === status.error ? error : fail(error)
        },
      )
    waiting = run
    queue = run.catch(noop)
    return run
  }

  /** Waits for no lock, which the page may not live to see. The item is still never written unread. */
  function saveAtOnce(isLast: boolean): void {
    if (!replica.isRead() || status.status === 'unreadable' || mustRemove) return inBackground()
    try {
      if (isAsynchronous && isLast) partingWriters.get(storage.setItem)?.(key, replica.composeParting())
      else if (!isAsynchronous && !writing) exchangeAtOnce()
    } catch {
      // If the page lives on, the sync below saves these changes, or reports why it cannot.
    }
    inBackground()
  }

  function exchangeAtOnce(): void {
    const text = read()
    if (isPromise(text)) return void text.catch(noop)
    merge(text)
    // A read that is under way is older than this write.
    generation++
    write().catch(noop)
  }

  /** Should the page live on, the sync that `clear` has asked for removes again, and reports a failure. */
  async function removeAtOnce(): Promise<void> {
    const removal = storage.removeItem(key)
    page.tell('cleared')
    await removal
  }

  function leave(): void {
    isLeaveDue = false
    if (mustRemove) removeAtOnce().catch(noop)
    else if (replica.isUnsaved()) saveAtOnce(true)
  }

  /** The app's own listeners may run after ours, and no timer will fire for what they change. */
  function leaveAgain(): void {
    if (!page.isLeaving() || isLeaveDue) return
    isLeaveDue = true
    queueMicrotask(leave)
  }

  function forget(): void {
    generation++
    replica.reset()
    setStatus({ status: 'saving' })
    // `clear` may be called from an effect, in the middle of a dispatch.
    queueMicrotask(present)
    inBackground()
  }

  return {
    follow(transition) {
      const hasJoined = replica.follow(transition, status.status === 'loading')
      // A late slice gets its state before its effects start, unless other actions are already on their way.
      if (hasJoined && host.getState() === transition.state) present()
      else if (hasJoined) queueMicrotask(present)
      leaveAgain()
      if (timer || !['saved', 'saving'].includes(status.status) || !replica.isUnsaved()) return
      syncIn(delay)
      setStatus({ status: 'saving' })
    },
    include(slice) {
      try {
        replica.include(slice)
      } catch (error) {
        fail(error)
      }
      queueMicrotask(present)
    },
    flush: sync,
    clear() {
      mustRemove = true
      forget()
      leaveAgain()
      return sync()
    },
    retry() {
      if (status.status === 'unreadable') setStatus({ status: 'loading' })
      return sync()
    },
    dispose() {
      isDisposed = true
      timer?.unsubscribe()
      if (replica.isUnsaved()) saveAtOnce(false)
      page.close()
    },
  }
}
