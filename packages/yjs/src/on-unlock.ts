import type { PluginHost } from '@millrace/store'

interface HistoryEngine {
  getState(): { isLocked: boolean }
  subscribe(listener: () => void): unknown
}

/** Calls `listener` when the lock of Redux DevTools is lifted. A locked store drops every action. */
export function onUnlock(host: PluginHost, listener: () => void): void {
  const engine = host.getHistory()?.engine?.() as HistoryEngine | undefined
  let isLocked = engine?.getState().isLocked
  engine?.subscribe(() => {
    const wasLocked = isLocked
    isLocked = engine.getState().isLocked
    if (wasLocked && !isLocked) listener()
  })
}
