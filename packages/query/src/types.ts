import type { Observable } from '@millrace/observable'
import type {
  Creator,
  PayloadArguments,
  RetryOptions,
  Selector,
  SerializedError,
  Task,
  UnknownAction,
} from '@millrace/store'
import type { SkipToken } from './cache/select-result.ts'
import type { WithIds, WithRecords } from './records/types.ts'

/** The options that all queries have. */
export interface CacheOptions<Arg, Data> {
  /** Milliseconds for which data is fresh, and so is not fetched again; 0 by default. */
  staleTime?: number
  /** Milliseconds for which an entry outlives its last observer; 5 minutes by default. */
  gcTime?: number
  /** Milliseconds between the end of a fetch and the next, while the entry is observed and the page is visible. */
  refetchInterval?: number | false | ((data: Data | undefined) => number | false)
  /** Whether stale entries are fetched when the page is shown again; true by default. */
  refetchOnWindowFocus?: boolean
  /** Whether stale entries are fetched when the browser is online again; true by default. */
  refetchOnReconnect?: boolean
  /** `'always'` fetches even while the browser is offline, as for data that is on the device. */
  networkMode?: 'online' | 'always'
  /** Actions that invalidate every entry, or predicates for the entry of `arg`. A predicate gets no action of a query. */
  invalidateOn?: readonly ({ readonly type: string } | ((action: UnknownAction, arg: Arg) => boolean))[]
  /** As for a task. By default 3 retries, and none for an error whose `status` is a 4xx other than 408 and 429. */
  retry?: number | RetryOptions
  /** Milliseconds for one try. */
  timeout?: number
}

/**
 * Why a fetch failed. `payload` is what `run` gave to `rejectWithValue`, if it called that.
 * @example const isMissing = (error: QueryError) => error.status === 404
 */
export type QueryError<Rejected = unknown> = SerializedError & { payload?: Rejected }

/**
 * The state of one entry. `data` stays while it is fetched again, and when that fails.
 * @example const titleOf = (result: QueryResult<Post>) => result.data?.title ?? result.status
 */
export type QueryResult<Data, Rejected = unknown> = (
  | { status: 'idle' | 'pending'; data: undefined; error: undefined }
  | { status: 'fulfilled'; data: Data; error: undefined }
  | { status: 'rejected'; data: Data | undefined; error: QueryError<Rejected> }
) & {
  /** A request is in flight, or waits to be tried again. */
  isFetching: boolean
  /** That request is for the next page of an infinite query. */
  isFetchingNextPage: boolean
  /** A fetch waits for the browser to be online. */
  isPaused: boolean
}

/**
 * What can be selected and observed for each argument: a query, or its `ids`.
 * @example const dataOf = (query: QuerySource<string, Post>) => query.select(id)(store.getState()).data
 */
export interface QuerySource<Arg, Data, Rejected = unknown> {
  /**
   * The selector of one entry. It fetches nothing. Equal arguments get the same function, so it may be written inline.
   * @example const { status, data } = getPost.select(id)(store.getState())
   */
  select(...arg: PayloadArguments<Arg | SkipToken>): Selector<unknown, QueryResult<Data, Rejected>>
  /**
   * The entry's state now and at each change. While it has a subscriber, the entry is kept loaded and fresh.
   * @example getPost.observe(store, id).subscribe(({ data }) => show(data))
   */
  observe(
    store: { getState(): unknown; state$: unknown },
    ...arg: PayloadArguments<Arg | SkipToken>
  ): Observable<QueryResult<Data, Rejected>>
  /** @internal Observes an entry until the returned function is called. Data younger than `minStaleTime` is fresh. */
  hold(store: unknown, arg: unknown, minStaleTime?: number): () => void
  /** @internal Throws if the store lacks the query or the cache. */
  check(store: unknown): unknown
  /** @internal The query itself. */
  readonly task: Query<unknown, unknown>
}

/**
 * What `createQuery` returns: a task, with the members that read and change its entries.
 * @example const refresh = (query: Query<string, Post>) => store.dispatch(query.invalidate())
 */
export interface Query<
  Arg = void,
  Value = unknown,
  Type extends string = string,
  State = unknown,
  Dependencies = unknown,
  Rejected = unknown,
  Records = undefined,
> extends Task<Arg, Value, Type, State, Dependencies, Rejected>,
    QuerySource<Arg, WithRecords<Value, Records>, Rejected> {
  /**
   * An action that marks the entry of `arg`, or all entries, as stale. Observed entries are fetched again.
   * @example store.dispatch(getPost.invalidate(id))
   */
  readonly invalidate: Creator<[arg?: Arg], { type: `${Type}/invalidated`; payload: Arg | undefined }>
  /**
   * An action that sets an entry's data. A function gets the old data, and may return undefined to change nothing.
   * @example store.dispatch(getPost.setData(id, (post) => post && { ...post, title }))
   */
  readonly setData: Creator<
    [arg: Arg, data: Value | ((old: Value | undefined) => Value | undefined)],
    { type: `${Type}/set`; payload: Value; meta: { arg: Arg } }
  >
  /**
   * With `records`: the same entries, with ids in place of the records. Editing a record does not change them.
   * @example const { data: ids } = useQuery(listPosts.ids)
   */
  readonly ids: Records extends object ? QuerySource<Arg, WithIds<Value, Records>, Rejected> : undefined
}

/**
 * The data of an infinite query.
 * @example const postsOf = (data: InfiniteData<Post[]>) => data.pages.flat()
 */
export interface InfiniteData<Page, PageParam = unknown> {
  pages: Page[]
  hasNextPage: boolean
  nextPageParam: PageParam | null
}

/**
 * What `createInfiniteQuery` returns.
 * @example const loadMore = (feed: InfiniteQuery<string>) => store.dispatch(feed.fetchNextPage('news'))
 */
export interface InfiniteQuery<
  Arg = void,
  Value = InfiniteData<unknown>,
  Type extends string = string,
  State = unknown,
  Dependencies = unknown,
  Rejected = unknown,
  Records = undefined,
> extends Query<Arg, Value, Type, State, Dependencies, Rejected, Records> {
  /**
   * An action that fetches one more page. It does nothing after the last page, or while a next page is on its way.
   * @example dispatch(feed.fetchNextPage(topic))
   */
  readonly fetchNextPage: Creator<PayloadArguments<Arg>, { type: `${Type}/nextPageRequested`; payload: Arg }>
}
