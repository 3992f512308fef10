import { createEffect, createSlice, type PayloadAction } from 'millrace'
import { debounceTime, map } from 'millrace/observable'
import { createInfiniteQuery } from 'millrace/query'
import { type Context, retryDelay } from '../api.ts'

/** When the box asks for other words, the request for the earlier ones is aborted. */
export const findCards = createInfiniteQuery('search/find', {
  initialPageParam: 0,
  run: (words: string, context: Context & { pageParam: number }) =>
    context.dependencies.api.search(words, context.pageParam, context),
  getNextPageParam: (page) => page.next,
  retry: { count: 2, delay: retryDelay },
  timeout: 15_000,
})

export const search = createSlice({
  name: 'search',
  // `words` is empty until typing pauses.
  initialState: { text: '', words: '' },
  reducers: {
    typed: (_, action: PayloadAction<string>) => ({ text: action.payload, words: '' }),
    paused: ({ text }) => ({ text, words: text.trim() }),
  },
})

export const typeAhead = createEffect('search/typeAhead', ({ on }) =>
  on(search.actions.typed).pipe(
    debounceTime(250),
    map(() => search.actions.paused()),
  ),
)
