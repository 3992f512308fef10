import { callWatchers, type WatchedHistory, type Watchers } from '@millrace/recording'
import type { Reducer, Store, StoreEnhancer, StoreEnhancerStoreCreator } from 'redux'
import { isShowingPast, type Lifted, type LiftedAction, reduceLifted } from './lifted.ts'
import { reducerTimes, timeReducers } from './reducer-times.ts'

const DROPPED =
  'Millrace: an action was dropped, because you are viewing a past state. ' +
  'Jump to the newest action, or use devtools({ allowDispatchInPast: true }).'

/** Joins the extension's history engine to a store. `compose` puts that engine inside an enhancer. */
export function createHistory(
  compose: (enhancer: StoreEnhancer) => StoreEnhancer,
  allowDispatchInPast: boolean,
  report: (error: unknown) => void,
): WatchedHistory {
  const watchers: Watchers = new Set()
  let kernel: Store<Lifted>
  // Stays undefined if the extension's settings disable it on this page. The kernel then holds plain state.
  let liftedStore: unknown
  let isTimeTravelling = false
  let warned = false

  const wrapKernel =
    (create: StoreEnhancerStoreCreator) => (reducer: Reducer<Lifted>, preloaded?: Lifted) => {
      const withWorkarounds =
        (lifted: Reducer<Lifted>): Reducer<Lifted> =>
        (state, action) =>
          liftedStore && state ? reduceLifted(lifted, state, action) : lifted(state, action)
      kernel = create(withWorkarounds(reducer), preloaded)
      return {
        ...kernel,
        replaceReducer: (next: Reducer<Lifted>) => kernel.replaceReducer(withWorkarounds(next)),
        dispatch(action: LiftedAction) {
          if (!liftedStore || action.type === 'PERFORM_ACTION') return kernel.dispatch(action)
          if (!isShowingPast(kernel.getState())) warned = false
          // A skip or an import ends on the newest state, but it is still time travel: what subscribers dispatch in
          // response must be dropped.
          isTimeTravelling = true
          try {
            return kernel.dispatch(action)
          } finally {
            isTimeTravelling = false
          }
        },
        // The extension serialises the state in its listener. An error there must not break `dispatch`.
        subscribe: (listener: () => void) =>
          kernel.subscribe(() => {
            try {
              listener()
            } catch (error) {
              report(error)
            }
          }),
      }
    }

  const detectEngine: StoreEnhancer = (create) => (reducer, preloaded) => {
    const store = create(reducer, preloaded)
    liftedStore = (store as { liftedStore?: unknown }).liftedStore
    return store
  }

  return {
    watchers,
    engine: () => liftedStore,
    reducerTime: (action) => reducerTimes.get(action),
    enhance: (enhancer) => (create) =>
      compose((next) => enhancer(callWatchers(watchers)(timeReducers(detectEngine(next)))))(
        wrapKernel(create) as never,
      ) as typeof create,
    liveState: () => (liftedStore ? kernel.getState().computedStates.at(-1)?.state : kernel.getState()),
    admits({ source }) {
      if (!liftedStore) return true
      const history = kernel.getState()
      if (history.isLocked) return false
      if (source !== 'app' || allowDispatchInPast || !(isTimeTravelling || isShowingPast(history)))
        return true
      if (!warned) console.warn(DROPPED)
      warned = true
      return false
    },
  }
}
