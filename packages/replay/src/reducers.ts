import { lateSlicesIn, type Recording, RecordingError } from '@millrace/recording'
import {
  createStore,
  type SliceLike,
  type StoreEnhancer,
  sliceKey,
  type UnknownAction,
} from '@millrace/store'

/**
 * The reducers to replay with. A store's options can be passed: its effects, middleware and plugins are ignored.
 * @example const reducers: Reducers = { slices: [auth, cards] }
 */
export type Reducers<Slices extends readonly SliceLike[] = readonly SliceLike[], State = unknown> =
  { slices: Slices } | { reducer: (state: never, action: never) => State }

type Reduce = (state: unknown, action: UnknownAction) => unknown

/** The root reducer of a store with these slices. A lazy slice has no state until the action that adds it. */
function reducerOfSlices(slices: readonly SliceLike[], { source, initialState, actions }: Recording): Reduce {
  const present = Object.keys(Object(initialState))
  const added = lateSlicesIn(actions)
  const given = new Set(slices.map(sliceKey))
  const missing = [...present, ...added].find((name) => !given.has(name))
  if (missing !== undefined) {
    throw new RecordingError(
      `The recording has the slice ${JSON.stringify(missing.slice(0, 80))}, which is not among \`slices\`. List every slice, also those that are added late.`,
    )
  }

  // Our own recordings start from the whole state, and those of DevTools from what was preloaded.
  const isFirst = (slice: SliceLike): boolean =>
    present.includes(sliceKey(slice)) || (source === 'devtools' && !added.has(sliceKey(slice)))
  let root: unknown
  const takeReducer: StoreEnhancer = (create) => (reducer, preloaded) => {
    root = reducer
    return create(reducer, preloaded)
  }
  createStore({ slices: slices.filter(isFirst), enhancers: [takeReducer] }).add({ slices })
  return root as Reduce
}

export function reducerFor(recording: Recording, reducers: Reducers): Reduce {
  const { slices, reducer } = Object(reducers)
  if (Array.isArray(slices)) return reducerOfSlices(slices, recording)
  if (typeof reducer === 'function') return reducer
  throw new Error('replay needs { slices } or { reducer }, such as the options that createStore gets.')
}
