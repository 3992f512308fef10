import {
  type Collection,
  checkOptions,
  collectionSources,
  freezingIf,
  type Layout,
  OPTIMISTIC_FIELD,
  type RecordId,
  type Slice,
  type SliceReducer,
  sliceStateIn,
  type UnknownAction,
  usageError,
} from '@millrace/store'
import { changeOf } from '../cache/state.ts'
import { enableRecords } from './enabled.ts'
import { createShape } from './shape.ts'
import type { RecordSlice } from './types.ts'

/**
 * What `normalized` adds to a slice.
 * @example const records: NormalizedSlice<Card, string> = normalized(cards, { collection: table })
 */
export interface NormalizedSlice<T = never, Id extends RecordId = RecordId> {
  readonly name: string
  readonly reducer: unknown
  /** The id of a record. Its type lets the compiler check that a query's answer fits the collection. */
  readonly selectId: (record: T) => Id
  /** @internal */
  readonly recordSlice: RecordSlice
}

type Holder = { collection: Layout; [OPTIMISTIC_FIELD]?: { confirmed: Holder } }

/**
 * Lets queries keep their records in a slice's collection. Records that no entry holds any more are removed.
 * For optimistic writes, put `optimistic` around the result.
 * @example
 * const records = normalized(cards, { collection: table })
 * const listCards = createQuery('cards/list', { run: (column: string) => api.list(column), records })
 */
export function normalized<
  S extends Pick<Slice, 'name' | 'selectSlice' | 'getInitialState'>,
  T,
  Id extends RecordId,
>(
  slice: S,
  options: {
    collection: Collection<T, Id>
    /** Merges a fetched record into the stored one, for when lists give fewer fields than details. */
    merge?: boolean
  },
): S & NormalizedSlice<T, Id>
export function normalized(given: unknown, options: unknown): unknown {
  const slice = given as Slice
  const { name } = slice
  const { collection, merge }: { collection: Collection<unknown, RecordId, unknown>; merge?: boolean } =
    Object(options)
  checkOptions('normalized', options, name)
  const source = collectionSources.get(collection?.getSelectors?.(slice.selectSlice).selectAll)
  if (!source || 'selectPending' in slice || 'canUndo' in slice) throw usageError('bad-normalized', name)
  enableRecords(createShape)
  const inner = slice.reducer as SliceReducer

  function reducer(given: unknown, action: UnknownAction): unknown {
    const change = changeOf(action)
    const [records, evicted] = [change?.records?.[name], change?.evicted?.[name]]
    let state = given ?? inner(given, action)
    if (records?.length) state = collection.setMany(state, records)
    if (evicted?.length) state = collection.removeMany(state, evicted)
    // The slice's own case for an answer finds the records in place.
    return given === undefined ? state : inner(state, action)
  }

  let handled: Set<string> | undefined
  const recordSlice: RecordSlice = {
    name,
    merge,
    selectId: source.rules.selectId,
    selectLayout: source.selectLayout as RecordSlice['selectLayout'],
    handles(type) {
      handled ??= new Set(inner.handledTypes?.())
      return handled.has(type)
    },
    confirmedStateIn(root) {
      const state = sliceStateIn(root, name) as Holder | undefined
      return state?.[OPTIMISTIC_FIELD]?.confirmed ?? state
    },
  }
  // It must see every action, since a query may be added to the store later.
  const metadata = { ...inner, handledTypes: undefined }
  return {
    ...slice,
    recordSlice,
    selectId: recordSlice.selectId,
    reducer: Object.assign(freezingIf(inner.freeze, reducer), metadata),
  }
}
