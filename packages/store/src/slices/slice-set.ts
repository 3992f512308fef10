import type { Reducer, UnknownAction } from 'redux'
import { ADDED, RESET, RESTORED } from '../actions/store-actions.ts'
import { freezeFor } from '../drafts/freeze.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { reduceSlice, resets } from './reset.ts'
import { sliceKey, sliceStateIn } from './slice-key.ts'
import type { SliceLike, SliceReducer } from './types.ts'

type Root = Record<string, unknown>
type Entry = [name: string, reducer: SliceReducer]

/**
 * The root reducer of a store of slices.
 *
 * A lazy slice takes part only from its `@@millrace/added` action on, which also carries its
 * preloaded state. That keeps the reducer a pure function of the history: when DevTools runs the history
 * again, the slice does not count the actions from before it was added.
 */
export interface SliceSet {
  readonly reducer: Reducer<Root>
  /** The preloaded state, less the parts that wait for a lazy slice. */
  readonly preloaded: Root
  add(slices: readonly SliceLike[], replace?: boolean): void
  /** The actions that bring in the lazy slices which `state` lacks. */
  missingFrom(state: Root): UnknownAction[]
}

/** `isLive` tells a new action from one that DevTools runs again. */
export function createSliceSet(
  firstSlices: readonly SliceLike[],
  preloadedState: Root | undefined,
  isLive: () => boolean,
): SliceSet {
  const preloaded = new Map(Object.entries(preloadedState ?? {}))
  // An enhancer may hand the reducer a state without some slices, to reset them. This holds the slices that the store
  // had at each such action, so that the lazy ones come back, also when DevTools runs the history again.
  const slicesAt = new WeakMap<UnknownAction, Map<string, SliceReducer>>()
  let reducers = new Map<string, SliceReducer>()
  let byType = new Map<string, Entry[]>()
  let catchAll: Entry[] = []
  // The last state that we returned. Any other may lack a slice, so every reducer gets to see it.
  let complete: Root | undefined

  // Builds new tables and swaps them in, so that a bad slice leaves the old ones untouched.
  function add(slices: readonly SliceLike[], replace?: boolean): void {
    const next = new Map(reducers)
    for (const slice of slices) {
      const name = sliceKey(slice)
      if (typeof slice?.reducer !== 'function' || !name) throw usageError('not-a-slice', describe(slice))
      const taken = next.get(name)
      const mayReplace = replace && taken === reducers.get(name)
      if (taken && taken !== slice.reducer && !mayReplace) throw usageError('duplicate-slice', name)
      const reducer = slice.reducer as SliceReducer
      // A lazy slice that cannot give a state has to fail here, before it is in the tables.
      if (complete && !taken && reducer(preloaded.get(name), { type: ADDED }) === undefined) {
        throw usageError('undefined-state', name, ADDED)
      }
      next.set(name, reducer)
    }
    const routes = new Map<string, Entry[]>()
    const unrouted: Entry[] = []
    for (const entry of next) {
      const types = entry[1].handledTypes?.()
      if (!types) unrouted.push(entry)
      else for (const type of types) routes.set(type, [...(routes.get(type) ?? []), entry])
    }
    for (const entries of routes.values()) entries.push(...unrouted)
    reducers = next
    byType = routes
    catchAll = unrouted
  }

  add(firstSlices)
  const first = reducers

  function firstState(name: string): unknown {
    const state = preloaded.get(name)
    return reducers.get(name)?.hydrate?.(state) ?? state
  }

  function withRestored(state: Root, parts: Root): Root {
    const restored = Object.entries(state).map(([name, part]) => {
      const slice = reducers.get(name)
      const stored = freezeFor(slice, sliceStateIn(parts, name))
      return [name, stored === undefined ? part : (slice?.restore?.(part, stored) ?? stored)]
    })
    return Object.fromEntries(restored)
  }

  function reducer(given: Root = {}, action: UnknownAction): Root {
    const state = action.type === RESTORED ? withRestored(given, Object(action.payload)) : given
    const added = action.type === ADDED ? (action.payload as { name: string; state?: unknown }) : undefined
    let next = state
    let present = first
    // An array in either case, since a loop that has also met a Map is slower for every action.
    let due = byType.get(action.type) ?? catchAll
    if (state !== complete || added || action.type === RESET) {
      due = [...reducers]
      if (!added && isLive()) slicesAt.set(action, reducers)
      present = slicesAt.get(action) ?? first
      // A slice that is added after a log-out must not start from the last user's data.
      if (action.type === RESET)
        for (const [name] of preloaded) if (resets(action.payload, name)) preloaded.delete(name)
    }
    for (const [name, reduce] of due) {
      const before = sliceStateIn(state, name)
      const joins = added?.name === name
      if (before === undefined && !joins && !present.has(name)) continue
      const after = reduceSlice(reduce, name, before === undefined && joins ? added.state : before, action)
      if (after === undefined) throw usageError('undefined-state', name, action.type)
      if (Object.is(after, before)) continue
      // A literal is slower, but assigning a new `__proto__` would set the prototype.
      if (before === undefined) next = { ...next, [name]: after }
      else {
        if (next === state) next = { ...state }
        next[name] = after
      }
    }
    complete = next
    return next
  }

  return {
    reducer,
    add,
    preloaded: Object.fromEntries(
      [...preloaded.keys()].filter((name) => first.has(name)).map((name) => [name, firstState(name)]),
    ),
    missingFrom: (state) =>
      [...reducers.keys()]
        .filter((name) => !Object.hasOwn(state, name))
        .map((name) => ({ type: ADDED, payload: { name, state: firstState(name) } })),
  }
}
