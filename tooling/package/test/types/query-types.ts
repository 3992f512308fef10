import {
  createCollection,
  createSlice,
  createStore,
  createTask,
  createTaskStatus,
  type Outcome,
  optimistic,
  type TaskContext,
} from 'millrace'
import { injectQuery } from 'millrace/angular'
import type { Observable } from 'millrace/observable'
import { useQuery as usePreactQuery } from 'millrace/preact'
import {
  createInfiniteQuery,
  createQuery,
  normalized,
  type QueryResult,
  queryCache,
  skipToken,
} from 'millrace/query'
import { useQuery, useSuspenseQuery } from 'millrace/react'
import { useQuery as useSolidQuery } from 'millrace/solid'
import { useQuery as useSvelteQuery } from 'millrace/svelte'
import { useQuery as useVueQuery } from 'millrace/vue'
import { get } from 'svelte/store'
import { ref } from 'vue'
import { exactly } from './exactly.js'

export interface Post {
  id: string
  title: string
}
export interface Page {
  items: Post[]
  next: number | null
}
export interface Api {
  get(id: string, signal: AbortSignal): Promise<Post>
  list(): Promise<Post[]>
  page(from: number): Promise<Page>
}
declare const api: Api

// The exports are there so that `declaration: true` has to name each type.
export const save = createTask('posts/save', { run: async (post: Post) => post })
export const saving = createTaskStatus(save, { key: (post) => post.id })
export const getPost = createQuery('posts/get', {
  run: (id: string, { signal }) => api.get(id, signal),
  invalidateOn: [
    save.fulfilled,
    (action, id) => save.fulfilled.match(action) && action.payload.id === id.trim(),
  ],
  refetchInterval: (post) => (post?.title ? false : 1000),
})
export const count = createQuery('count', { run: async () => 5 })
export const guarded = createQuery('guarded', {
  run: async (id: number, { rejectWithValue }) => (id ? 'found' : rejectWithValue({ reason: 'gone' })),
})
export const injected = createQuery('injected', {
  run: (_: undefined, { dependencies }: TaskContext<unknown, { api: Api }>) => dependencies.api.list(),
})

export const table = createCollection<Post>()
export const plain = createSlice({
  name: 'posts',
  initialState: table.getInitialState(),
  reducers: { set: table.setOne },
})
export const posts = optimistic(
  normalized(plain, { collection: table }),
  (builder) => builder.addCase(save, table.setOne),
  {
    reads: [getPost],
  },
)
export const list = createQuery('posts/list', { run: () => api.list(), records: posts })
export const detail = createQuery('posts/detail', {
  run: (id: string, { signal }) => api.get(id, signal),
  records: posts,
})
export const paged = createQuery('posts/paged', {
  run: (from: number) => api.page(from),
  records: { items: posts },
})
export const feed = createInfiniteQuery('feed', {
  initialPageParam: 0,
  run: (_topic: string, { pageParam }) => api.page(pageParam),
  getNextPageParam: (page) => page.next,
  records: { items: posts },
})
export const { selectSlice, actions } = posts
export const listIds = list.ids
export const selectPost = getPost.select('a')

export const store = createStore({
  slices: [queryCache, posts, saving],
  effects: [getPost, count, guarded, list, detail, paged, feed, save],
})
const state = store.getState()

exactly<Promise<Outcome<Post>>>()(store.run(getPost, 'a'))
exactly<Observable<QueryResult<number>>>()(count.observe(store))
exactly<Post[] | undefined>()(list.select()(state).data)
exactly<string[] | undefined>()(list.ids.select()(state).data)
exactly<string[] | undefined>()(paged.ids.select(0)(state).data?.items)
exactly<number | null | undefined>()(feed.select('news')(state).data?.nextPageParam)
exactly<Post | undefined>()(feed.select('news')(state).data?.pages[0]?.items[0])
exactly<string | undefined>()(feed.ids.select('news')(state).data?.pages[0]?.items[0])
exactly<{ reason: string } | undefined>()(guarded.select(1)(state).error?.payload)
exactly<string | undefined>()(saving.select('a')(state).error?.message)
store.dispatch(getPost.setData('a', (post) => post && { ...post, title: 'New' }))
store.dispatch(feed.fetchNextPage('news'))
store.dispatch(getPost.invalidate())

// @ts-expect-error: the wrong argument
getPost.select(1)
// @ts-expect-error: it needs an argument
getPost.observe(store)
// @ts-expect-error: the wrong data
getPost.setData('a', { id: 'a' })
// @ts-expect-error: it has no records
getPost.ids.select('a')
// @ts-expect-error: the store lacks the dependencies
createStore({ slices: [queryCache], effects: [injected] })
// @ts-expect-error: the slice is not normalized
createQuery('x', { run: () => api.list(), records: plain })
// @ts-expect-error: the answer does not fit the collection
createQuery('x', { run: async () => [{ id: 'a' }], records: posts })
// @ts-expect-error: the records are in a field
createQuery('x', { run: () => api.page(0), records: posts })
// @ts-expect-error: there is no such field
createQuery('x', { run: () => api.page(0), records: { rows: posts } })
// @ts-expect-error: a cursor of another type
createInfiniteQuery('x', { initialPageParam: 0, run: () => api.page(0), getNextPageParam: () => 'next' })

export function useHooks(id: string | undefined) {
  const post = useQuery(getPost, id ?? skipToken, { keepPreviousData: true })
  if (post.status === 'fulfilled') exactly<Post>()(post.data)
  if (post.status === 'rejected') exactly<string>()(post.error.message)
  exactly<number | undefined>()(usePreactQuery(count).data)
  exactly<string[] | undefined>()(useQuery(list.ids).data)
  exactly<Post>()(useSuspenseQuery(getPost, 'a').data)
  exactly<Post[]>()(useSuspenseQuery(list).data)
  // Its record may have been removed.
  exactly<Post | undefined>()(useSuspenseQuery(detail, 'a').data)
  exactly<Post | undefined>()(useVueQuery(getPost, ref('a')).data.value)
  exactly<Post | undefined>()(useSolidQuery(getPost, () => id ?? skipToken).data())
  exactly<Post | undefined>()(get(useSvelteQuery(getPost, () => 'a')).data)
  exactly<boolean>()(injectQuery(feed, 'news').isFetchingNextPage())
  // @ts-expect-error: the wrong argument
  useQuery(getPost, 1)
  // @ts-expect-error: it may be undefined
  useQuery(getPost, id)
  // @ts-expect-error: Suspense cannot skip
  useSuspenseQuery(getPost, skipToken)
  // @ts-expect-error: the wrong argument
  useVueQuery(getPost, () => 1)
  return [post, useVueQuery(count), useSolidQuery(count), useSvelteQuery(count), injectQuery(count)] as const
}
