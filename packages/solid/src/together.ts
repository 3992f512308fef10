import { take } from '@millrace/observable'
import type { Store } from '@millrace/store'
import { batch } from 'solid-js'

const waiting = /* @__PURE__ */ new WeakMap<object, (() => void)[]>()

/**
 * Runs `update` in one batch with all others of this action. Solid computes at each write, so one by one a
 * component would see a mix of two states, and a deleted row would compute before its list removes it.
 */
export function together(store: Pick<Store, 'action$'>, update: () => void): void {
  if (waiting.get(store)?.push(update)) return
  const updates = [update]
  waiting.set(store, updates)

  function flush(): void {
    if (waiting.get(store) !== updates) return
    waiting.delete(store)
    subscription.unsubscribe()
    batch(() => {
      for (const run of updates) run()
    })
  }
  // `action$` comes right after the last subscriber. A jump through the history has no action.
  const subscription = store.action$.pipe(take(1)).subscribe(flush)
  queueMicrotask(flush)
}
