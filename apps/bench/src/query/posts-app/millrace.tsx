import { createCollection, createSlice, createStore, createTask, optimistic } from 'millrace'
import { createQuery, normalized, queryCache } from 'millrace/query'
import { StoreProvider, useDispatch, useQuery } from 'millrace/react'
import { useState } from 'react'
import type { Comment, Post } from './model.ts'

async function api<T>(path: string, method?: string, json?: unknown): Promise<T> {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch(`/api/${path}`, { method, headers, body: JSON.stringify(json) })
  if (!response.ok) throw Object.assign(new Error(response.statusText), { status: response.status })
  return response.json()
}

const savePost = createTask('posts/save', {
  run: (post: Post) => api<Post>(`posts/${post.id}`, 'PUT', post),
})
const addComment = createTask('comments/add', {
  run: (comment: Omit<Comment, 'id'>) => api<Comment>('comments', 'POST', comment),
})

const collection = createCollection<Post>()
const saved = createSlice({
  name: 'posts',
  initialState: collection.getInitialState(),
  reducers: {},
  extraReducers: (builder) => builder.addCase(savePost.fulfilled, collection.setOne),
})
const posts = optimistic(normalized(saved, { collection }), (builder) =>
  builder.addCase(savePost, collection.setOne),
)

const listPosts = createQuery('posts/list', { run: () => api<Post[]>('posts'), records: posts })
const getPost = createQuery('posts/get', { run: (id: number) => api<Post>(`posts/${id}`), records: posts })
const listComments = createQuery('comments/list', {
  run: (postId: number) => api<Comment[]>(`comments?postId=${postId}`),
  invalidateOn: [(action, postId) => addComment.fulfilled.match(action) && action.payload.postId === postId],
})

const store = createStore({
  slices: [queryCache, posts],
  effects: [listPosts, getPost, listComments, savePost, addComment],
})

function PostPage({ id }: { id: number }) {
  const { data: post } = useQuery(getPost, id)
  const { data: comments = [] } = useQuery(listComments, id)
  const dispatch = useDispatch()
  if (!post) return <p>Loading</p>
  return (
    <article>
      <h1>{post.title}</h1>
      <input name="title" onBlur={({ target }) => dispatch(savePost({ ...post, title: target.value }))} />
      {comments.map((comment) => (
        <p key={comment.id}>{comment.text}</p>
      ))}
      <input name="text" onBlur={({ target }) => dispatch(addComment({ postId: id, text: target.value }))} />
    </article>
  )
}

function Posts() {
  const { data = [], error } = useQuery(listPosts)
  const [openId, open] = useState<number>()
  if (error) return <p>The posts could not be loaded.</p>
  return (
    <main>
      {data.map((post) => (
        <button key={post.id} type="button" onClick={() => open(post.id)}>
          {post.title}
        </button>
      ))}
      {openId && <PostPage id={openId} />}
    </main>
  )
}

export const App = () => (
  <StoreProvider store={store}>
    <Posts />
  </StoreProvider>
)
