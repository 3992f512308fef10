import { configureStore } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
import type { Library, Post } from './library.ts'

function createCache(keepUnusedDataFor: number, fetchPost?: (id: number) => Promise<Post>) {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    keepUnusedDataFor,
    endpoints: (build) => ({
      post: build.query<Post, number>({ queryFn: async (id) => ({ data: (await fetchPost?.(id)) as Post }) }),
      list: build.query<Post[], number>({ queryFn: () => ({ data: [] }) }),
    }),
  })
  // With batching, subscribers would be told after the timed work.
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
    enhancers: (defaults) => defaults({ autoBatch: false }),
  })

  /** What react-redux does for each component. */
  function watch<Data>(
    select: (state: ReturnType<typeof store.getState>) => { data?: Data },
    show: (data: Data) => void,
  ): void {
    let last = select(store.getState())
    store.subscribe(() => {
      const next = select(store.getState())
      if (next !== last && next.data) show(next.data)
      last = next
    })
  }
  return { api, store, watch }
}

export const library: Library = {
  entries(posts, fetchPost, show) {
    const { api, store, watch } = createCache(3600, fetchPost)
    store.dispatch(
      api.util.upsertQueryEntries(posts.map((value) => ({ endpointName: 'post', arg: value.id, value }))),
    )
    for (const { id } of posts) watch(api.endpoints.post.select(id), show)
    return {
      set: (post) => void store.dispatch(api.util.updateQueryData('post', post.id, () => post)),
      refetch: (id) =>
        store.dispatch(api.endpoints.post.initiate(id, { forceRefetch: true, subscribe: false })),
    }
  },

  lists(lists, show) {
    const { api, store, watch } = createCache(3600)
    store.dispatch(
      api.util.upsertQueryEntries(lists.map((value, arg) => ({ endpointName: 'list', arg, value }))),
    )
    for (const at of lists.keys()) watch(api.endpoints.list.select(at), ([first]) => first && show(first))
    // One action for all lists, which is many times as fast as an `updateQueryData` for each.
    return (post) => {
      const entries = lists.map((items, arg) => ({
        endpointName: 'list' as const,
        arg,
        value: items.map((item) => (item.id === post.id ? post : item)),
      }))
      store.dispatch(api.util.upsertQueryEntries(entries))
    }
  },

  visits(fetchPost) {
    const { api, store } = createCache(0, fetchPost)
    return async (id) => {
      const request = store.dispatch(api.endpoints.post.initiate(id))
      await request
      request.unsubscribe()
    }
  },
}
