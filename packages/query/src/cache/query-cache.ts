import {
  ABANDONED,
  changedKeys,
  derive,
  emptyLayout,
  entriesOf,
  freezeInDevelopment,
  isLayout,
  lookUp,
  mapValues,
  type Reducer,
  type ReducerMetadata,
  requestIdOf,
  type Selector,
  selectRoot,
  sliceStateIn,
  type Table,
  type UnknownAction,
  withEntry,
  withRecord,
} from '@millrace/store'
import { type CacheChange, type CacheState, changeOf, type Entry, type FetchState } from './state.ts'

export const CACHE_NAME = 'queries'

const EMPTY: CacheState = { version: 1, collection: /* @__PURE__ */ emptyLayout() }

export const entryIn = (cache: CacheState, key: string): Entry | undefined =>
  lookUp(cache.collection.records, key)

export const fetchIn = (cache: CacheState, key: string): FetchState | undefined =>
  lookUp(cache.fetches ?? {}, key)

/** Fields that are not set are left out, and so is a state with no fields. */
function compact(fetch: FetchState): FetchState | undefined {
  const fields = Object.entries(fetch).filter(([, value]) => value)
  return fields.length ? Object.fromEntries(fields) : undefined
}

/** A request whose last action never reached the reducers must not stay in flight for ever. */
const abandon = ({ fetches = {} }: CacheState, action: UnknownAction): CacheChange => ({
  keys: entriesOf(fetches).flatMap(([key, { requestId }]) => (requestId === requestIdOf(action) ? key : [])),
  fetch: null,
})

function reducer(state: CacheState = EMPTY, action: UnknownAction): CacheState {
  const change = action.type === ABANDONED ? abandon(state, action) : changeOf(action)
  if (!change?.keys.length) return state
  let { collection, fetches = {} } = state
  for (const id of change.keys) {
    const old = entryIn(state, id)
    let entry = change.entry ? Object.assign({ id, data: action.payload }, change.entry) : old
    let fetch = change.fetch
    if (change.remove) entry = undefined
    // With no data to show, the error goes, so that a suspended component tries again.
    if (change.invalidate && !entry) fetch = { error: undefined }
    if (change.invalidate && entry && !entry.isInvalid) entry = { ...entry, isInvalid: true }
    if (entry !== old) collection = withRecord(collection, id, entry)
    if (fetch !== undefined)
      fetches = withEntry(fetches, id, compact({ ...(fetch && fetchIn(state, id)), ...fetch }))
  }
  const next = { ...state, collection, fetches }
  if (change.remove) next.expired = change.keys
  return freezeInDevelopment(next)
}

/** Whether `given` is a cache in this format. Only the entries that differ from those of `known` are checked. */
function isReadable(given: CacheState, known: CacheState = EMPTY): boolean {
  try {
    const { ranks, records } = given.collection
    let { total } = known.collection
    let isSound = given.version === 1 && isLayout(given.collection)
    changedKeys(known.collection.records, records, (key) => {
      const entry = entryIn(given, key)
      total += +!!entry - +!!entryIn(known, key)
      if (entry === undefined) return
      isSound &&= !!lookUp(ranks, key) && Object.values(entry.holds ?? {}).every(Array.isArray)
    })
    return isSound && total === given.collection.total
  } catch {
    return false
  }
}

const metadata = {
  persistedPart: ({ fetches, ...stored }: CacheState): CacheState => stored,
  // A damaged cache, or one in another format, is only a cache: its data is fetched again.
  restore: (state: CacheState, stored: CacheState): CacheState =>
    isReadable(stored, state) ? { ...stored, fetches: state.fetches ?? {} } : state,
  // The server's requests will not end here, and its clock is not this device's.
  hydrate(state: CacheState): CacheState {
    if (!isReadable(state)) return EMPTY
    const { collection } = state
    let fetches: Table<FetchState> = mapValues(collection.records, () => ({ isPreloaded: true }))
    for (const [key, { error }] of entriesOf(state.fetches ?? {}))
      if (error) fetches = withEntry(fetches, key, { error })
    const records = mapValues(collection.records, (entry) => ({ ...entry, updatedAt: 0 }))
    return { ...state, collection: { ...collection, records }, fetches }
  },
} satisfies ReducerMetadata

export const selectCache: Selector<unknown, CacheState> = /* @__PURE__ */ derive(
  [selectRoot],
  (root: unknown) => (sliceStateIn(root, CACHE_NAME) as CacheState | undefined) ?? EMPTY,
)

/**
 * The one slice that holds the entries of all queries.
 * @example const store = createStore({ slices: [queryCache], effects: [getPost] })
 */
export const queryCache: { readonly name: 'queries'; readonly reducer: Reducer<CacheState> } = {
  name: CACHE_NAME,
  reducer: /* @__PURE__ */ Object.assign(reducer, metadata),
}
