import type { History } from '@millrace/store'
import type { Reducer, Store, StoreEnhancer, StoreEnhancerStoreCreator } from 'redux'
import { type Lifted, type LiftedAction, mend, showsPast } from './lifted.ts'

const DROPPED =
  'Millrace: an action was dropped, because the past is on view. ' +
  'Jump to the newest action, or use devtools({ allowDispatchInPast: true }).'

/** Joins the extension's history engine to a store. `compose` puts that engine inside an enhancer. */
export function createHistory(
  compose: (enhancer: StoreEnhancer) => StoreEnhancer,
  allowDispatchInPast: boolean,
  report: (error: unknown) => void,
): History {
  let kernel: Store<Lifted>
  // Stays undefined where the extension's settings keep it off this page, and the kernel holds plain state.
  let liftedStore: unknown
  let travelling = false
  let warned = false

  const wrapKernel =
    (create: StoreEnhancerStoreCreator) => (reducer: Reducer<Lifted>, preloaded?: Lifted) => {
      const mended =
        (lifted: Reducer<Lifted>): Reducer<Lifted> =>
        (state, action) =>
          liftedStore && state ? mend(lifted, state, action) : lifted(state, action)
      kernel = create(mended(reducer), preloaded)
      return {
        ...kernel,
        replaceReducer: (next: Reducer<Lifted>) => kernel.replaceReducer(mended(next)),
        dispatch(action: LiftedAction) {
          if (!liftedStore || action.type === 'PERFORM_ACTION') return kernel.dispatch(action)
          if (!showsPast(kernel.getState())) warned = false
          // A skip or an import ends on the newest state, but what views dispatch in answer is not news either.
          travelling = true
          try {
            return kernel.dispatch(action)
          } finally {
            travelling = false
          }
        },
        // The extension serialises in its listener.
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
    engine: () => liftedStore,
    enhance: (enhancer) => (create) =>
      compose((next) => enhancer(detectEngine(next)))(wrapKernel(create) as never) as typeof create,
    liveState: () => (liftedStore ? kernel.getState().computedStates.at(-1)?.state : kernel.getState()),
    admits({ source }) {
      if (!liftedStore) return true
      const history = kernel.getState()
      if (history.isLocked) return false
      if (source !== 'app' || allowDispatchInPast || !(travelling || showsPast(history))) return true
      if (!warned) console.warn(DROPPED)
      warned = true
      return false
    },
  }
}
