import { createEffect, createSlice, createStore, createTask } from 'millrace'
import { devtools } from 'millrace/devtools'
import { map } from 'millrace/observable'
import { persist } from 'millrace/persist'
import { createQuery, queryCache } from 'millrace/query'

export const place = createQuery('place', {
  run: async () => (typeof window === 'undefined' ? 'server' : 'browser'),
})

export const greet = createTask('greet', { timeout: 5000, retry: 1, run: async (name) => `Hello, ${name}` })

export const page = createSlice({
  name: 'page',
  initialState: { greeting: 'Nobody', answers: 0, title: 'Untitled' },
  reducers: {
    answered: (state) => void state.answers++,
    titled: (state, { payload }) => ({ ...state, title: payload }),
  },
  extraReducers: (builder) =>
    builder.addCase(greet.fulfilled, (state, { payload }) => ({ ...state, greeting: payload })),
})

const answer = createEffect('answer', ({ on }) =>
  on(greet.fulfilled).pipe(map(() => page.actions.answered())),
)
const theme = createSlice({ name: 'theme', initialState: 'light', reducers: {} })

export const makeStore = (preloadedState) =>
  createStore({
    slices: [page, theme, queryCache],
    effects: [greet, answer, place],
    plugins: [devtools(), persist({ key: 'theme', storage: () => localStorage, slices: [theme] })],
    preloadedState,
  })
