// The browser APIs for unload and for other tabs. Each API is optional: a missing one is skipped.
import { noop } from '@millrace/observable'
import { UNLOAD_BACKUP_PREFIX } from './unload-backup.ts'

export interface PageEvents {
  /** The storage may have changed. */
  changed(): void
  /** Another tab has called `clear`. */
  cleared(): void
  hidden(): void
  /** The page is unloading, so asynchronous work may never finish. */
  unloading(): void
}

export interface Page {
  /** True from `pagehide` until `pageshow`, which fires if the page returns from the back/forward cache. */
  isUnloading(): boolean
  broadcast(message: 'changed' | 'cleared'): void
  /** Keeps other tabs from reading and writing until `work` has ended. */
  withLock(work: () => Promise<void>): Promise<void>
  close(): void
}

export function connectToPage(key: string, on: PageEvents): Page {
  const name = `millrace:${key}`
  const hasPage = typeof document !== 'undefined'
  // On a server, each store belongs to a different request, so stores must not share a channel.
  const openChannel = (): BroadcastChannel | undefined =>
    hasPage && typeof BroadcastChannel !== 'undefined' ? new BroadcastChannel(name) : undefined
  let channel = openChannel()
  channel?.addEventListener('message', ({ data }) => (data === 'cleared' ? on.cleared() : on.changed()))
  // Under a test runner's DOM, an open channel would keep the process alive.
  ;(channel as { unref?(): void } | undefined)?.unref?.()

  let isUnloading = false

  function onStorage({ key: changed }: Partial<StorageEvent>): void {
    if (changed === null || changed === key || changed?.startsWith(UNLOAD_BACKUP_PREFIX)) on.changed()
  }

  function onPageShow({ persisted }: Partial<PageTransitionEvent>): void {
    isUnloading = false
    if (persisted) on.changed()
  }

  function onPageHide(): void {
    isUnloading = true
    on.unloading()
  }

  const listeners: [EventTarget, string, (event: Event) => void][] = hasPage
    ? [
        // A broadcast can arrive before localStorage has the new value. The `storage` event arrives after.
        [window, 'storage', onStorage],
        [window, 'pageshow', onPageShow],
        [window, 'pagehide', onPageHide],
        [
          document,
          'visibilitychange',
          () => (document.visibilityState === 'hidden' ? on.hidden() : on.changed()),
        ],
      ]
    : []
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener)

  return {
    isUnloading: () => isUnloading,
    broadcast(message) {
      // The last write, or a `clear`, may end after `close`.
      const sender = channel ?? openChannel()
      sender?.postMessage(message)
      if (!channel) sender?.close()
    },
    async withLock(work) {
      if (!hasPage || !navigator.locks) return work()
      let result: Promise<void> | undefined
      // A sandboxed frame has `navigator.locks`, but every request rejects. `work` then runs without a lock.
      await navigator.locks.request(name, () => (result = work())).catch(noop)
      return result ?? work()
    },
    close() {
      channel?.close()
      channel = undefined
      for (const [target, type, listener] of listeners) target.removeEventListener(type, listener)
    },
  }
}
