import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import { useState } from 'react'
import { Provider } from 'react-redux'
import type { Comment, Post } from './model.ts'

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  tagTypes: ['Post', 'Comments'],
  endpoints: (build) => ({
    listPosts: build.query<Post[], void>({
      query: () => 'posts',
      providesTags: (posts = []) => posts.map(({ id }) => ({ type: 'Post', id })),
    }),
    getPost: build.query<Post, number>({
      query: (id) => `posts/${id}`,
      providesTags: (_post, _error, id) => [{ type: 'Post', id }],
    }),
    listComments: build.query<Comment[], number>({
      query: (postId) => `comments?postId=${postId}`,
      providesTags: (_comments, _error, id) => [{ type: 'Comments', id }],
    }),
    savePost: build.mutation<Post, Post>({
      query: (body) => ({ url: `posts/${body.id}`, method: 'PUT', body }),
      invalidatesTags: (_post, _error, { id }) => [{ type: 'Post', id }],
      onQueryStarted(post, { dispatch, queryFulfilled }) {
        const patches = [
          dispatch(api.util.updateQueryData('getPost', post.id, () => post)),
          dispatch(
            api.util.updateQueryData('listPosts', undefined, (posts) =>
              posts.map((old) => (old.id === post.id ? post : old)),
            ),
          ),
        ]
        queryFulfilled.catch(() => {
          for (const patch of patches) patch.undo()
        })
      },
    }),
    addComment: build.mutation<Comment, Omit<Comment, 'id'>>({
      query: (body) => ({ url: 'comments', method: 'POST', body }),
      invalidatesTags: (_comment, _error, { postId }) => [{ type: 'Comments', id: postId }],
    }),
  }),
})

const store = configureStore({
  reducer: { [api.reducerPath]: api.reducer },
  middleware: (getDefaultMiddleware) => getDefaultMiddleware().concat(api.middleware),
})

function PostPage({ id }: { id: number }) {
  const { currentData: post } = api.useGetPostQuery(id)
  const { currentData: comments = [] } = api.useListCommentsQuery(id)
  const [savePost] = api.useSavePostMutation()
  const [addComment] = api.useAddCommentMutation()
  if (!post) return <p>Loading</p>
  return (
    <article>
      <h1>{post.title}</h1>
      <input name="title" onBlur={({ target }) => savePost({ ...post, title: target.value })} />
      {comments.map((comment) => (
        <p key={comment.id}>{comment.text}</p>
      ))}
      <input name="text" onBlur={({ target }) => addComment({ postId: id, text: target.value })} />
    </article>
  )
}

function Posts() {
  const { data = [], error } = api.useListPostsQuery()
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
  <Provider store={store}>
    <Posts />
  </Provider>
)
