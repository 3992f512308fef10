import type { Store } from '@millrace/store'
import { batch, createComputed, onCleanup, untrack } from 'solid-js'

/** Runs `update` in one batch with all others that lead up to the store's present state. */
export type QueueUpdate = (update: () => void) => void

/**
 * Solid computes at each write, so if updates came one by one a component would see a mix of two states,
 * and a deleted row would compute before its list removes it.
 */
export function createUpdateQueue(
  getStore: () => Pick<Store, 'action$' | 'getState' | 'state$'>,
): QueueUpdate {
  const updates: (() => void)[] = []

  function flush(): void {
    batch(() => {
      for (const run of updates.splice(0)) run()
    })
  }

  createComputed(() => {
    const store = getStore()
    let notifiedState: unknown
    const subscription = untrack(() => store.state$.subscribe((state) => (notifiedState = state)))
    // `action$` comes right after the last subscriber. When a listener has dispatched, the store is ahead
    // of what subscribers were told, and another action follows.
    subscription.add(store.action$.subscribe(() => notifiedState === store.getState() && flush()))
    onCleanup(() => subscription.unsubscribe())
  })

  return (update) => {
    // Time travel emits nothing on `action$`, so a microtask flushes as a fallback.
    if (updates.push(update) === 1) queueMicrotask(flush)
  }
}
