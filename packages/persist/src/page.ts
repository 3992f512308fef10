// What the browser offers for working with other tabs. Each part is done without where it is missing.
import { noop } from '@millrace/observable'
import { PARTING_PREFIX } from './parting.ts'

export interface PageEvents {
  /** The storage may have changed. */
  changed(): void
  /** Another tab has called `clear`. */
  cleared(): void
  hidden(): void
  /** The page is going away, and will not see a promise through. */
  leaving(): void
}

export interface Page {
  /** From `leaving` until the page comes back, if it does. */
  isLeaving(): boolean
  tell(news: 'changed' | 'cleared'): void
  /** Keeps other tabs from reading and writing until `work` has ended. */
  exclusively(work: () => Promise<void>): Promise<void>
  close(): void
}

export function joinPage(key: string, on: PageEvents): Page {
  const name = `millrace:${key}`
  const hasPage = typeof document !== 'undefined'
  // Stores on a server must not hear of each other.
  const openChannel = (): BroadcastChannel | undefined =>
    hasPage && typeof BroadcastChannel !== 'undefined' ? new BroadcastChannel(name) : undefined
  let channel = openChannel()
  channel?.addEventListener('message', ({ data }) => (data === 'cleared' ? on.cleared() : on.changed()))
  // Under a test runner's DOM, an open channel would keep the process alive.
  ;(channel as { unref?(): void } | undefined)?.unref?.()

  let isLeaving = false

  function onStorage({ key: changed }: Partial<StorageEvent>): void {
    if (changed === null || changed === key || changed?.startsWith(PARTING_PREFIX)) on.changed()
  }

  function onPageShow({ persisted }: Partial<PageTransitionEvent>): void {
    isLeaving = false
    if (persisted) on.changed()
  }

  function onPageHide(): void {
    isLeaving = true
    on.leaving()
  }

  const listeners: [EventTarget, string, (event: Event) => void][] = hasPage
    ? [
        // The message can come before localStorage has the new value, and this event comes after.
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
    isLeaving: () => isLeaving,
    tell(news) {
      // The last write, or a `clear`, may end after `close`.
      const sender = channel ?? openChannel()
      sender?.postMessage(news)
      if (!channel) sender?.close()
    },
    async exclusively(work) {
      if (!hasPage || !navigator.locks) return work()
      let result: Promise<void> | undefined
      // A sandboxed frame has `locks`, and is refused each one.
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
