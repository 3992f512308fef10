// `onAction` waits while listeners run, and a listener may change what it has dispatched before then. Only a store's
// history sees each action at once, so Millrace's own histories pass that on.
import type { History, StoreEnhancer, UnknownAction } from '@millrace/store'

/** Each is called as soon as the reducer has taken an action, in the order in which `onAction` will be. */
export type Watchers = Set<(action: UnknownAction) => void>

export interface WatchedHistory extends History {
  readonly watchers?: Watchers
}

/** Goes directly inside the enhancer that `History.enhance` is given. */
export const callWatchers =
  (watchers: Watchers): StoreEnhancer =>
  (create) =>
  (reducer, preloaded) => {
    const store = create(reducer, preloaded)
    return {
      ...store,
      dispatch(action) {
        const result = store.dispatch(action)
        for (const watcher of watchers) watcher(action)
        return result
      },
    }
  }
