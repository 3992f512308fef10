import { QueryClient, QueryObserver } from '@tanstack/query-core'
import type { Library, Post } from './library.ts'

const createClient = (): QueryClient =>
  new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })

export const library: Library = {
  entries(posts, fetchPost, show) {
    const client = createClient()
    const set = (post: Post): void => void client.setQueryData(['post', post.id], post)
    const observers = posts.map((post) => {
      set(post)
      const observer = new QueryObserver(client, {
        queryKey: ['post', post.id],
        queryFn: () => fetchPost(post.id),
      })
      observer.subscribe(({ data }) => data && show(data))
      return observer
    })
    return { set, refetch: async (id) => observers[id]?.refetch() }
  },

  lists(lists, show) {
    const client = createClient()
    for (const [at, items] of lists.entries()) {
      client.setQueryData(['list', at], items)
      new QueryObserver<Post[]>(client, { queryKey: ['list', at] }).subscribe(
        ({ data }) => data?.[0] && show(data[0]),
      )
    }
    return (post) =>
      client.setQueriesData<Post[]>({ queryKey: ['list'] }, (items) =>
        items?.map((item) => (item.id === post.id ? post : item)),
      )
  },

  visits(fetchPost) {
    const client = createClient()
    return (id) =>
      new Promise<void>((resolve) => {
        const observer = new QueryObserver(client, {
          queryKey: ['post', id],
          queryFn: () => fetchPost(id),
          gcTime: 0,
        })
        const leave = observer.subscribe(({ data }) => data && resolve(leave()))
      })
  },
}
