import type { Store } from '@millrace/store'

export const isOffline = (): boolean => globalThis.navigator?.onLine === false

export const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'

/** Calls `listener` when the page is shown or hidden, or goes online or offline. A server has no such events. */
export function watchPage(listener: (event: Event) => void): () => void {
  const call = (method: 'addEventListener' | 'removeEventListener'): void => {
    globalThis.document?.[method]('visibilitychange', listener)
    for (const type of ['online', 'offline']) globalThis[method]?.(type, listener)
  }
  call('addEventListener')
  return () => call('removeEventListener')
}

interface Lifted {
  currentStateIndex: number
  computedStates: unknown[]
  isLocked: boolean
}

/** Whether DevTools is locked or shows a past state. That state may be the very same object as the live one. */
export function isTimeTravelling(store: Pick<Store, 'getState'>, liveState: unknown): boolean {
  const lifted = (store as { liftedStore?: { getState(): Lifted } }).liftedStore?.getState()
  return lifted
    ? lifted.isLocked || lifted.currentStateIndex < lifted.computedStates.length - 1
    : store.getState() !== liveState
}
