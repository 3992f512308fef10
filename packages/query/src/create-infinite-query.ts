import {
  checkOptions,
  creatorFor,
  type RejectedOf,
  Rejection,
  type TaskContext,
  usageError,
} from '@millrace/store'
import { entryKey } from './cache/entry-key.ts'
import { entryIn, fetchIn, selectCache } from './cache/query-cache.ts'
import { followNextPages } from './client/next-page.ts'
import { defineQuery } from './define-query.ts'
import type { Paging } from './definition.ts'
import type { RecordsOption } from './records/types.ts'
import type { CacheOptions, InfiniteData, InfiniteQuery } from './types.ts'

type PageOf<Result> = Exclude<Awaited<Result>, Rejection>

/** The options of `createInfiniteQuery`. */
export interface InfiniteQueryOptions<Arg, Result, PageParam, State, Dependencies, Rejected, Records>
  extends CacheOptions<NoInfer<Arg>, InfiniteData<PageOf<NoInfer<Result>>, NoInfer<PageParam>>> {
  /** The `pageParam` of the first page. */
  initialPageParam: PageParam
  /** Fetches one page. It returns the page, or a promise of it. */
  run: (arg: Arg, context: TaskContext<State, Dependencies, Rejected> & { pageParam: PageParam }) => Result
  /** The `pageParam` of the page after this one. Null or undefined says that this page is the last. */
  getNextPageParam: (
    page: PageOf<NoInfer<Result>>,
    pageParam: NoInfer<PageParam>,
  ) => NoInfer<PageParam> | null | undefined
  /** The `normalized` slice that keeps the records of a page, or such slices by the page's fields. */
  records?: Records & NoInfer<RecordsOption<PageOf<Result>, Records>>
}

type Data = InfiniteData<unknown, unknown>

const paging: Paging = {
  appendPage: (earlier: Data, next: Data): Data => ({ ...next, pages: [...earlier.pages, ...next.pages] }),
  follow: followNextPages,
}

/**
 * A query for an endless list. Its data is `{ pages, hasNextPage }`, and a refetch loads all pages again in order.
 * @example
 * const feed = createInfiniteQuery('feed', {
 *   initialPageParam: 0,
 *   run: (topic: string, { pageParam, signal }) => api.feed(topic, pageParam, signal),
 *   getNextPageParam: (page) => page.next,
 * })
 */
export function createInfiniteQuery<
  PageParam,
  // The compiler checks the other options once before it has read `run`, and only `never` lets them pass then.
  Arg = never,
  Result = never,
  Type extends string = string,
  State = unknown,
  Dependencies = unknown,
  Rejected = unknown,
  Records = undefined,
>(
  type: Type,
  options: InfiniteQueryOptions<Arg, Result, PageParam, State, Dependencies, Rejected, Records>,
): InfiniteQuery<
  [Arg] extends [never] ? void : Arg,
  InfiniteData<PageOf<Result>, PageParam>,
  Type,
  State,
  Dependencies,
  RejectedOf<Result, Rejected>,
  Records extends object ? { pages: Records } : undefined
>
export function createInfiniteQuery(type: string, given: unknown): unknown {
  const options: InfiniteQueryOptions<unknown, unknown, unknown, unknown, unknown, unknown, unknown> =
    Object(given)
  checkOptions('createInfiniteQuery', options, type)
  for (const name of ['run', 'getNextPageParam'] as const)
    if (typeof options[name] !== 'function') throw usageError('bad-task-option', type, name, 'a function')

  /** Gives the pages that it has fetched: the next one alone, or as many as the entry has, from the first on. */
  async function run(arg: unknown, context: TaskContext): Promise<unknown> {
    const [cache, key] = [selectCache(context.getState()), entryKey(type, arg)]
    const old = entryIn(cache, key)?.data as Data | undefined
    const earlier = fetchIn(cache, key)?.isNextPage ? old : undefined
    const count = (!earlier && old?.pages?.length) || 1
    const pages: unknown[] = []
    let pageParam = earlier ? earlier.nextPageParam : options.initialPageParam
    let hasNextPage = earlier?.hasNextPage ?? true
    while (hasNextPage && pages.length < count && !context.signal.aborted) {
      const page = await options.run(arg, { ...context, pageParam })
      if (page instanceof Rejection) return page
      pages.push(page)
      pageParam = options.getNextPageParam(page, pageParam) ?? null
      hasNextPage = pageParam !== null
    }
    return { pages, hasNextPage, nextPageParam: pageParam }
  }

  const records = options.records && { pages: options.records }
  return Object.assign(defineQuery(type, { ...options, run, records } as never, paging), {
    fetchNextPage: creatorFor(`${type}/nextPageRequested`),
  })
}
