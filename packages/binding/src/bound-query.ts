import type { QueryResult, QuerySource, SkipToken } from '@millrace/query'
import { derive, type Selector, type Store, shallowEqual } from '@millrace/store'

/** The options of `useQuery`. */
export interface UseQueryOptions {
  /** While a new argument has no data yet, shows the data of the argument before it. */
  keepPreviousData?: boolean
}

/** What `useQuery` takes after the query. `Given` is the argument, or a reactive form of it. */
export type QueryArguments<Arg, Given = Arg | SkipToken> = undefined extends Arg
  ? [arg?: Given, options?: UseQueryOptions]
  : [arg: Given, options?: UseQueryOptions]

/**
 * The state of a component's entry. It is `'idle'` only for `skipToken`.
 * @example const refresh = (post: QueryHandle<Post>) => post.refetch()
 */
export type QueryHandle<Data, Rejected = unknown> = QueryResult<Data, Rejected> & {
  /** With `keepPreviousData`: `data` belongs to an earlier argument. */
  isPreviousData: boolean
  /** Fetches the entry again, however fresh it is, and resolves with its state afterwards. */
  refetch(): Promise<QueryResult<Data, Rejected>>
}

interface Target {
  readonly arg: unknown
  /** The same function for equal arguments. */
  readonly select: Selector<unknown, QueryResult<unknown>>
}

/** A component's use of one argument of a query. */
export interface BoundQuery<Data = unknown, Rejected = unknown> extends Target {
  readonly store: Store
  readonly query: unknown
  readonly previous: Target | undefined
  readonly selectHandle: Selector<unknown, QueryHandle<Data, Rejected>>
  /** Observes the entry until the returned function is called. Call it once the component is mounted. */
  start(minStaleTime?: number): () => void
}

/** Changes nothing, so it may be called in a render. It returns `last` if that is for the same entry. */
export function bindQuery<Data, Rejected>(
  given: unknown,
  source: QuerySource<never, Data, Rejected>,
  arg: unknown,
  options: UseQueryOptions | undefined,
  last: BoundQuery<Data, Rejected> | undefined,
): BoundQuery<Data, Rejected> {
  const [store, query] = [given as Store, source as QuerySource<unknown, unknown>]
  const select = query.select(arg)
  const isSameSource = last?.store === store && last.query === query
  if (isSameSource && last.select === select) return last

  const isSkipped = typeof arg === 'symbol'
  const hasData = (target: Target | undefined): boolean => target?.select(store.getState()).data !== undefined
  // It is read from the store like any entry, so it follows edits, time travel and a log-out.
  const previous =
    options?.keepPreviousData && isSameSource && !isSkipped
      ? [{ arg: last.arg, select: last.select }, last.previous].find(hasData)
      : undefined

  async function refetch(): Promise<unknown> {
    if (!isSkipped) {
      store.dispatch(query.task.invalidate(arg))
      await store.run(query.task, arg)
    }
    return select(store.getState())
  }

  let shown: unknown
  function combine(result: QueryResult<unknown>, earlier?: QueryResult<unknown>): never {
    // An idle entry is about to be fetched, and a first render must not differ from the next in that.
    const isLoading = !isSkipped && (result.status === 'idle' || result.status === 'pending')
    const isPreviousData = isLoading && earlier?.data !== undefined
    const handle = {
      ...result,
      ...(isLoading && { status: isPreviousData ? 'fulfilled' : 'pending', data: earlier?.data }),
      isPreviousData,
      refetch,
    }
    if (!shallowEqual(shown, handle)) shown = handle
    return shown as never
  }

  return {
    store,
    query,
    arg,
    select,
    previous,
    selectHandle: derive(previous ? [select, previous.select] : [select], combine),
    start(minStaleTime) {
      const stops = [query.hold(store, arg, minStaleTime)]
      const stopFrom = (index: number): void => {
        for (const stop of stops.splice(index)) stop()
      }
      if (previous && !hasData({ arg, select })) {
        stops.push(
          query.hold(store, previous.arg, Infinity),
          store.subscribe(() => hasData({ arg, select }) && stopFrom(1), select),
        )
      }
      return () => stopFrom(0)
    },
  }
}

/**
 * A getter for each part of a query's state, and its `refetch`.
 * @example const post: QuerySignals<Post> = useQuery(getPost, () => id)
 */
export type QuerySignals<Data, Rejected = unknown> = {
  [Part in Exclude<keyof QueryHandle<Data>, 'refetch'>]: () => QueryHandle<Data, Rejected>[Part]
} & Pick<QueryHandle<Data, Rejected>, 'refetch'>

const PARTS = [
  'status',
  'data',
  'error',
  'isFetching',
  'isFetchingNextPage',
  'isPaused',
  'isPreviousData',
] as const

/** `computed` is the framework's own, so that code which reads one part is not run again for another. */
export function queryParts(
  current: () => QueryHandle<unknown>,
  computed: (get: () => unknown) => unknown,
  untracked: <Result>(work: () => Result) => Result = (work) => work(),
): never {
  const parts = PARTS.map((part) => [part, computed(() => current()[part])])
  return { ...Object.fromEntries(parts), refetch: () => untracked(() => current().refetch()) } as never
}
