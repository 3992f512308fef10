import { callWatchers, type WatchedHistory, type Watchers } from '@millrace/recording'
import type { StoreEnhancer } from '@millrace/store'

/** A history with no past, which gives a store its `watchers` where no other plugin offers a history. */
export function createPresentOnly(): WatchedHistory {
  const watchers: Watchers = new Set()
  let getState: () => unknown

  const watchKernel: StoreEnhancer = (create) => (reducer, preloaded) => {
    const kernel = callWatchers(watchers)(create)(reducer, preloaded)
    getState = kernel.getState
    return kernel
  }

  return {
    fallback: true,
    watchers,
    enhance: (enhancer) => (create) => (reducer, preloaded) => {
      const store = enhancer(watchKernel(create))(reducer, preloaded)
      // The store checks this only if it has no history.
      if ('liftedStore' in store)
        throw new Error(
          'Redux DevTools is among the `enhancers`, where it would hide actions from effects. Use plugins: [devtools()].',
        )
      return store
    },
    liveState: () => getState(),
    admits: () => true,
  }
}
