import type { Reducer, StoreEnhancer, UnknownAction } from 'redux'

/** How many milliseconds the reducers took for each action, when it was first dispatched. */
export const reducerTimes: WeakMap<UnknownAction, number> = /* @__PURE__ */ new WeakMap()

const timed =
  (reducer: Reducer<unknown>): Reducer<unknown> =>
  (state, action) => {
    const start = performance.now()
    const next = reducer(state, action)
    if (!reducerTimes.has(action)) reducerTimes.set(action, performance.now() - start)
    return next
  }

/** Goes just outside the history engine, so that the engine's and the monitor's own time is not counted. */
export const timeReducers: StoreEnhancer = (create) => (reducer, preloaded) => {
  const store = create(timed(reducer as never) as typeof reducer, preloaded)
  return { ...store, replaceReducer: (next) => store.replaceReducer(timed(next as never) as typeof next) }
}
