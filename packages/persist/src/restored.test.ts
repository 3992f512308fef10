import { devtools } from '@millrace/devtools'
import { createSlice, undoable } from '@millrace/store'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { memoryStorage, notes, openApp, todos } from '../test/app.ts'
import { restored } from './index.ts'

let storage

const reacting = (name, reaction, initialState = { items: [], loads: 0 }) =>
  createSlice({
    name,
    initialState,
    reducers: { add: (state, { payload }) => void state.items.push(payload) },
    extraReducers: (builder) => builder.addCase(restored, reaction),
  })
const countLoad = (state) => void (state.loads = (state.loads ?? 0) + 1)

beforeEach(async () => {
  storage = memoryStorage()
  const first = openApp(storage)
  first.send('todos/add', 'a')
  await first.flush()
  first.store.dispose()
  storage.calls.length = 0
})

afterEach(() => vi.unstubAllGlobals())

it('lets a reducer turn the stored state down', async () => {
  const initial = { items: [] }
  const app = openApp(storage, { slices: [reacting('todos', () => initial, initial)] })
  await app.ready
  expect([app.items(), app.statuses.at(-1), app.errors]).toEqual([[], 'saved', []])
})

it('writes nothing back for what reducers make of it, in any slice', async () => {
  const app = openApp(storage, { slices: [reacting('todos', countLoad), reacting('notes', countLoad)] })
  await app.flush()
  expect([app.store.getState().notes.loads, storage.writes()]).toEqual([1, 0])
})

it('is no step to undo', async () => {
  const slice = undoable(reacting('todos', countLoad))
  const { store, ready } = openApp(storage, { slices: [slice] })
  await ready
  expect([store.getState().todos.loads, slice.canUndo(store.getState())]).toEqual([1, false])
})

it.each(['from the start', 'late'])('is unreadable while a reducer that is there %s throws', async (when) => {
  const reaction = vi.fn().mockImplementationOnce(() => JSON.parse('oops'))
  const slice = reacting('todos', reaction)
  const app = openApp(storage, { slices: [when === 'late' ? notes : slice] })
  await app.ready
  app.include(slice)
  app.store.add({ slices: [slice] })
  expect([app.statuses.at(-1), app.errors]).toEqual(['unreadable', [expect.stringMatching(/load.*oops/)]])
  await app.retry()
  expect([app.statuses.at(-1), app.items()]).toEqual(['saved', ['a']])
})

it('is sent again if DevTools was locked', async () => {
  const app = openApp(storage, { slices: [todos] }, { plugins: [devtools({ spareEngine: instrument() })] })
  app.store.liftedStore.dispatch(monitor.lockChanges(true))
  await app.ready
  app.store.liftedStore.dispatch(monitor.lockChanges(false))
  app.send('todos/add', 'b')
  await app.flush()
  expect(app.items()).toEqual(['a', 'b'])
})
