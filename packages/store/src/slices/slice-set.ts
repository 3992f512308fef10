import type { Reducer, UnknownAction } from 'redux'
import { describe, misuse } from '../errors/misuse.ts'
import { freezeInDevelopment } from './drafts.ts'
import type { RoutedReducer, SliceLike } from './types.ts'

type Root = Record<string, unknown>
type Entry = [name: string, reducer: RoutedReducer]

const ADDED = '@@millrace/added'
/** Sent by `millrace/persist`. It is handled here, so that a recording replays with no plugin. */
export const RESTORED = '@@millrace/restored'

/**
 * The root reducer of a store of slices.
 *
 * A slice that comes late takes part only from its `@@millrace/added` action on, which also carries its
 * preloaded state. That keeps the reducer a pure function of the history: when DevTools runs the history
 * again, the slice does not count the actions from before its time.
 */
export interface SliceSet {
  readonly reducer: Reducer<Root>
  /** The preloaded state, less the parts that wait for a late slice. */
  readonly preloaded: Root
  add(slices: readonly SliceLike[], replace?: boolean): void
  /** The actions that bring in the late slices which `state` lacks. */
  missingFrom(state: Root): UnknownAction[]
}

const read = (state: Root, name: string): unknown => (Object.hasOwn(state, name) ? state[name] : undefined)

export function createSliceSet(firstSlices: readonly SliceLike[], preloadedState: Root = {}): SliceSet {
  let reducers = new Map<string, RoutedReducer>()
  let byType = new Map<string, Entry[]>()
  let seeAll: Entry[] = []
  // The last state that we returned. Any other may lack a slice, so every reducer gets to see it.
  let complete: Root | undefined

  // Builds new tables and swaps them in, so that a bad slice leaves the old ones untouched.
  function add(slices: readonly SliceLike[], replace?: boolean): void {
    const next = new Map(reducers)
    for (const slice of slices) {
      const name = slice?.reducerPath ?? slice?.name
      if (typeof slice?.reducer !== 'function' || !name) throw misuse('not-a-slice', describe(slice))
      const taken = next.get(name)
      const mayReplace = replace && taken === reducers.get(name)
      if (taken && taken !== slice.reducer && !mayReplace) throw misuse('duplicate-slice', name)
      const reducer = slice.reducer as RoutedReducer
      // A late slice that cannot give a state has to fail here, before it is in the tables.
      if (complete && !taken && reducer(read(preloadedState, name), { type: ADDED }) === undefined) {
        throw misuse('undefined-state', name, ADDED)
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
    seeAll = unrouted
  }

  add(firstSlices)
  const first = reducers

  function withRestored(state: Root, parts: Root): Root {
    const restored = Object.entries(state).map(([name, part]) => {
      const stored = freezeInDevelopment(read(parts, name))
      return [name, stored === undefined ? part : (reducers.get(name)?.restore?.(part, stored) ?? stored)]
    })
    return Object.fromEntries(restored)
  }

  function reducer(given: Root = {}, action: UnknownAction): Root {
    const state = action.type === RESTORED ? withRestored(given, Object(action.payload)) : given
    const added = action.type === ADDED ? (action.payload as { name: string; state?: unknown }) : undefined
    let next = state
    // An array in either case, since a loop that has also met a Map is slower for every action.
    const due = state === complete && !added ? (byType.get(action.type) ?? seeAll) : [...reducers]
    for (const [name, reduce] of due) {
      const before = read(state, name)
      const joins = added?.name === name
      if (before === undefined && !joins && !first.has(name)) continue
      const after = reduce(before === undefined && joins ? added.state : before, action)
      if (after === undefined) throw misuse('undefined-state', name, action.type)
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
    preloaded: Object.fromEntries(Object.entries(preloadedState).filter(([name]) => first.has(name))),
    missingFrom: (state) =>
      [...reducers.keys()]
        .filter((name) => !Object.hasOwn(state, name))
        .map((name) => ({ type: ADDED, payload: { name, state: read(preloadedState, name) } })),
  }
}
