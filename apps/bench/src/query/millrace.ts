import { createCollection, createSlice, createStore } from 'millrace'
import { filter, firstValueFrom } from 'millrace/observable'
import { createQuery, normalized, queryCache } from 'millrace/query'
import { type Library, type Post, SHARED_ID } from './library.ts'

export const library: Library = {
  entries(posts, fetchPost, show) {
    const getPost = createQuery('post', { run: (id: number) => fetchPost(id), staleTime: Infinity })
    const store = createStore({ slices: [queryCache], effects: [getPost] })
    const set = (post: Post): void => void store.dispatch(getPost.setData(post.id, post))
    for (const post of posts) {
      set(post)
      getPost.observe(store, post.id).subscribe(({ data }) => data && show(data))
    }
    return {
      set,
      refetch(id) {
        store.dispatch(getPost.invalidate(id))
        return store.run(getPost, id)
      },
    }
  },

  lists(lists, show) {
    const table = createCollection<Post>()
    const reducers = { renamed: table.setOne }
    const plain = createSlice({ name: 'posts', initialState: table.getInitialState(), reducers })
    const posts = normalized(plain, { collection: table })
    const list = createQuery('list', { run: (_: number): Post[] => [], records: posts, staleTime: Infinity })
    const store = createStore({ slices: [queryCache, posts], effects: [list] })
    for (const [at, items] of lists.entries()) {
      store.dispatch(list.setData(at, items))
      list.ids.observe(store, at).subscribe()
      // The row that shows the post in this list.
      store
        .select(table.getSelectors(posts.selectSlice).byId(SHARED_ID))
        .subscribe((post) => post && show(post))
    }
    return (post) => store.dispatch(posts.actions.renamed(post))
  },

  visits(fetchPost) {
    const getPost = createQuery('post', { run: (id: number) => fetchPost(id), gcTime: 0 })
    const store = createStore({ slices: [queryCache], effects: [getPost] })
    return (id) => firstValueFrom(getPost.observe(store, id).pipe(filter(({ data }) => !!data)))
  },
}
