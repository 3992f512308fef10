import {
  createCollection,
  createSelector,
  createSlice,
  createTask,
  createView,
  optimistic,
  type PayloadAction,
  selectPath,
} from 'millrace'
import { logIn, selectUser } from './auth'
import { type Change, server, type Todo } from './server'

export const FILTERS = ['all', 'open', 'done'] as const
export type Filter = (typeof FILTERS)[number]

// All changes share one task, and so one queue: a tick never overtakes the request that adds its to-do.
export const write = createTask('todos/write', {
  concurrency: 'concat',
  run: (change: Change, { getState }) => server.write(selectUser(getState()), change),
})

export const addTodo = (title: string) =>
  write({ type: 'add', todo: { id: crypto.randomUUID(), title, done: false } })
export const toggleTodo = (todo: Todo) => write({ type: 'tick', todo, done: !todo.done })
export const removeTodo = (todo: Todo) => write({ type: 'remove', todo })

const table = createCollection<Todo>()
const initialState = table.getInitialState({ filter: 'all' as Filter, error: '' })

function applyChange(state: typeof initialState, { payload: change }: PayloadAction<Change>) {
  if (change.type === 'add') table.addOne(state, change.todo)
  else if (change.type === 'remove') table.removeOne(state, change.todo.id)
  else table.updateOne(state, { id: change.todo.id, changes: { done: change.done } })
}

// The state that the server has confirmed.
const confirmed = createSlice({
  name: 'todos',
  initialState,
  reducers: {
    filterChosen(state, { payload }: PayloadAction<Filter>) {
      state.filter = payload
    },
    errorDismissed(state) {
      state.error = ''
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(logIn.fulfilled, (state, { payload }) => table.setAll(state, payload.todos))
      .addCase(write.fulfilled, applyChange)
      .addCase(write.rejected, (state, { error }) => {
        state.error = error.message
      }),
})

// A change shows at once, on top of the confirmed state. If its request fails, only that change is rolled back.
export const todos = optimistic(confirmed, (builder) => builder.addCase(write, applyChange))
export const { filterChosen, errorDismissed } = todos.actions

export const selectFilter = selectPath(todos.selectSlice, 'filter')
export const selectError = selectPath(todos.selectSlice, 'error')
export const selectSaveStatus = createSelector([todos.selectPending], ({ length }) =>
  length === 0 ? 'Up to date' : `Saving ${length}…`,
)

const all = table.getSelectors(todos.selectSlice)
export const { byId } = all

// After an edit, a view filters only the to-do that has changed.
export const { selectIds: selectVisibleIds } = createView(all, {
  inputs: [selectFilter],
  where: (todo, filter) => filter === 'all' || todo.done === (filter === 'done'),
})
