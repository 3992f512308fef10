import { createEffect, createSlice, createTask, type PayloadAction } from 'millrace'
import { debounceTime, filter, map } from 'millrace/observable'
import type { Card } from '../../protocol.ts'
import { type Context, RETRY } from '../api.ts'
import { sessionEnds } from '../auth/auth.ts'

interface Search {
  query: string
  /** Null until the query has an answer. */
  found: Card[] | null
  error: string | null
}

const initialState: Search = { query: '', found: null, error: null }

export const find = createTask('search/find', {
  concurrency: 'switch', // a newer search aborts the request of the older one
  retry: RETRY,
  cancelOn: sessionEnds,
  run: (query: string, context: Context) => context.dependencies.api.search(query, context),
})

export const search = createSlice({
  name: 'search',
  initialState,
  reducers: {
    typed: (_, action: PayloadAction<string>) => ({ ...initialState, query: action.payload }),
  },
  extraReducers(builder) {
    builder
      // The user may have typed on, and the next search may not have begun yet.
      .addCase(find.fulfilled, (state, { payload, meta }) => {
        if (meta.arg === state.query.trim()) state.found = payload
      })
      .addCase(find.rejected, (state, { error, meta }) => {
        if (meta.arg === state.query.trim()) state.error = error.message
      })
    for (const end of sessionEnds) builder.addCase(end, () => initialState)
  },
})

export const typeAhead = createEffect('search/typeAhead', ({ on }) =>
  on(search.actions.typed).pipe(
    map((action) => action.payload.trim()),
    debounceTime(250),
    filter((query) => query !== ''),
    map((query) => find(query)),
  ),
)
