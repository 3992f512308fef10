import { map } from '@millrace/observable'
import { createEffect, createSlice, createStore, createTask } from '@millrace/store'
import { devtools } from '../src/index.ts'

export const calc = createSlice({
  name: 'calc',
  initialState: { n: 1, value: null },
  reducers: {
    add: (state, { payload }) => ({ ...state, n: state.n + payload }),
    mul: (state, { payload }) => ({ ...state, n: state.n * payload }),
    put: (state, { payload }) => ({ ...state, value: payload }),
    broke() {
      throw new Error('reducer broke')
    },
  },
  extraReducers: (builder) =>
    builder.addCase('load/fulfilled', (state, { payload }) => ({ ...state, n: state.n + payload })),
})

/** A store whose `calls` lists everything that its effects and tasks have done. */
export function createApp(options, storeOptions) {
  const calls = []
  const errors = []
  const answers = []
  const load = createTask('load', {
    secret: ['password'],
    run: () => new Promise((resolve) => calls.push('load') && answers.push(resolve)),
  })
  const watch = createEffect(
    'watch',
    ({ on, getState }) =>
      on(calc.actions.add).pipe(map(() => calls.push(`add, making ${getState().calc.n}`))),
    { dispatch: false },
  )
  const store = createStore({
    slices: [calc],
    effects: [load, watch],
    plugins: [devtools(options)],
    onError: (error) => errors.push(`${error}`),
    ...storeOptions,
  })
  const views = []
  store.select((state) => state.calc.n).subscribe((n) => views.push(n))
  return { store, load, calls, errors, answers, views, ...calc.actions, n: () => store.getState().calc.n }
}
