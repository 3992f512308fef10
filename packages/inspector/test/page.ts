import { devtools } from '@millrace/devtools'
import { map, tap } from '@millrace/observable'
import { createQuery, queryCache } from '@millrace/query'
import { createCollection, createEffect, createSlice, createStore, createTask } from '@millrace/store'
import { inspector } from '../src/index.ts'

const table = createCollection()
const calc = createSlice({
  name: 'calc',
  initialState: table.getInitialState({ n: 1, text: '' }),
  reducers: {
    add: (state, { payload }) => void (state.n += payload),
    mul: (state, { payload }) => void (state.n *= payload),
    say: (state, { payload }) => void (state.text = payload),
    load: table.setAll,
    edit: table.updateOne,
  },
})

const answers = []
const calls = []
const run = () => new Promise((resolve, reject) => answers.push({ resolve, reject }))
const login = createTask('login', { concurrency: 'exhaust', run })
const save = createTask('save', { concurrency: 'concat', run })

const sync = createTask('sync', { retry: { count: 2, delay: 200 }, secret: ['token'], run })

const getPost = createQuery('posts/get', { retry: 0, run })

const store = createStore({
  slices: [calc],
  effects: [
    login,
    save,
    sync,
    createEffect('reward', ({ on }) => on(login.fulfilled).pipe(map(() => calc.actions.add(100)))),
    createEffect('watch', ({ on }) => on(calc.actions.add).pipe(tap(({ payload }) => calls.push(payload))), {
      dispatch: false,
    }),
    createEffect('flaky', ({ on }) => on('boom').pipe(map(() => JSON.parse('{')))),
    createEffect('stillborn', () => undefined),
  ],
  plugins: [inspector({ open: true }), ...(location.search ? [devtools({ maxAge: 7 })] : [])],
  onError() {},
})

globalThis.app = {
  store,
  answers,
  calls,
  login,
  save,
  sync,
  getPost,
  useQueries: () => void store.add({ slices: [queryCache], effects: [getPost] }),
  stray: createTask('stray', { run }),
  ...calc.actions,
}
