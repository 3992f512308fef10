// The browser APIs for unload and for other tabs. Each API is optional: a missing one is skipped.

/** Whether this is a page or one of its workers. Some servers call themselves workers, but have no IndexedDB. */
export const isBrowser = (): boolean =>
  typeof document !== 'undefined' || ('WorkerGlobalScope' in globalThis && 'indexedDB' in globalThis)

/** Whether this runs on a user's device, where a missing storage loses data. React Native has a `window` too. */
export const isClient = (): boolean => typeof window !== 'undefined' || isBrowser()

export interface PageEvents {
  /** Another tab or worker has called `broadcast`. */
  message(data: unknown): void
  /** Another tab has changed this key of Web Storage. Null means all keys. A broadcast can arrive before the value. */
  storage(key: string | null | undefined): void
  /** The page is visible again, or back from the back/forward cache. It may have missed messages. */
  resumed(): void
  hidden(): void
  /** The page is unloading, so asynchronous work may never finish. */
  unloading(): void
}

export interface Page {
  /**
   * Aborted from `pagehide` until `pageshow`, which fires if the page returns from the back/forward cache. Pass it to
   * `withLock`: a page that holds or awaits a lock cannot enter that cache.
   */
  unloadSignal(): AbortSignal | undefined
  broadcast(message: unknown): void
  close(): void
}

/** `name` is that of the broadcast channel. */
export function connectToPage(name: string, on: PageEvents): Page {
  const hasPage = typeof document !== 'undefined'
  let unload = hasPage ? new AbortController() : undefined
  let channel: BroadcastChannel | undefined

  // On a server, each store belongs to a different request, so stores must not share a channel.
  const openChannel = (): BroadcastChannel | undefined =>
    isBrowser() && typeof BroadcastChannel !== 'undefined' ? new BroadcastChannel(name) : undefined

  function listen(): void {
    channel ??= openChannel()
    if (channel)
      channel.onmessage = ({ data }) => on.message(data)
      // Under a test runner's DOM, an open channel would keep the process alive.
    ;(channel as { unref?(): void } | undefined)?.unref?.()
  }

  function stopListening(): void {
    channel?.close()
    channel = undefined
  }

  function onPageShow({ persisted }: Partial<PageTransitionEvent>): void {
    if (unload?.signal.aborted) unload = new AbortController()
    listen()
    if (persisted) on.resumed()
  }

  function onPageHide({ persisted }: Partial<PageTransitionEvent>): void {
    unload?.abort()
    // A message would evict the page from the back/forward cache.
    if (persisted) stopListening()
    on.unloading()
  }

  const listeners: [EventTarget, string, (event: Event) => void][] = hasPage
    ? [
        [window, 'storage', ({ key }: Partial<StorageEvent>) => on.storage(key)],
        [window, 'pageshow', onPageShow],
        [window, 'pagehide', onPageHide],
        [
          document,
          'visibilitychange',
          () => (document.visibilityState === 'hidden' ? on.hidden() : on.resumed()),
        ],
      ]
    : []
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener)
  listen()

  return {
    unloadSignal: () => unload?.signal,
    broadcast(message) {
      // The last write may end after `close`.
      const sender = channel ?? openChannel()
      sender?.postMessage(message)
      if (!channel) sender?.close()
    },
    close() {
      stopListening()
      for (const [target, type, listener] of listeners) target.removeEventListener(type, listener)
    },
  }
}
