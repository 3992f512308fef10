import { createRecorder, readRecording, replay } from '@millrace/replay'
import { createSlice } from '@millrace/store'
import { expect, it } from 'vitest'
import { memoryStorage, notes, openApp, todos } from '../test/app.ts'

const eventId = ({ type, payload }) =>
  type === 'todos/add' && payload.startsWith('event') ? payload : undefined

async function openTwo(options, storeOptions) {
  const storage = memoryStorage()
  const tabs = [
    openApp(storage, { eventId, ...options }),
    openApp(storage, { eventId, ...options }, storeOptions),
  ]
  await Promise.all(tabs.map(({ ready }) => ready))
  return [...tabs, storage]
}

it('counts an event once that both tabs dispatch before they save, and other actions each time', async () => {
  const [a, b] = await openTwo()
  for (const tab of [a, b]) for (const item of ['event 1', 'typed']) tab.send('todos/add', item)
  for (const tab of [a, b, a]) await tab.flush()
  for (const tab of [a, b]) expect(tab.items()).toEqual(['event 1', 'typed', 'typed'])
})

it('counts an event once that a tab dispatches after it has heard of it, also in a replay', async () => {
  const recorder = createRecorder()
  const [a, b, storage] = await openTwo({}, { plugins: [recorder] })
  a.send('todos/add', 'event 1')
  for (const tab of [a, b]) await tab.flush()
  b.send('todos/add', 'event 1')
  expect(b.items()).toEqual(['event 1'])
  await b.flush()
  expect(storage.writes()).toBe(1)
  expect(replay(readRecording(recorder.export()), { slices: [todos, notes] })).toEqual({
    state: b.store.getState(),
  })
})

it('counts an event once that comes twice in one tab, or again before the next page has loaded', async () => {
  const [a, , storage] = await openTwo()
  for (const _ of [1, 2]) a.send('todos/add', 'event 1')
  await a.flush()
  const next = openApp(storage, { eventId })
  next.send('todos/add', 'event 1')
  await next.ready
  expect([a.items(), next.items()]).toEqual([['event 1'], ['event 1']])
})

it('remembers an event that changed nothing, so that its duplicate cannot undo a later edit', async () => {
  const [a, b] = await openTwo({ eventId: ({ type }) => (type === 'todos/remove' ? 'removal' : undefined) })
  a.send('todos/remove', 'x')
  a.send('todos/add', 'x')
  for (const tab of [a, b]) await tab.flush()
  b.send('todos/remove', 'x')
  expect(b.items()).toEqual(['x'])
})

it('remembers the last 5,000 events of a slice', async () => {
  const total = createSlice({ name: 'total', initialState: 0, reducers: { add: (sum) => sum + 1 } })
  const [a, b] = await openTwo({
    slices: [total],
    eventId: ({ type, payload }) => (type === 'total/add' ? payload : undefined),
  })
  for (const tab of [a, b]) for (let n = 0; n <= 5000; n++) tab.send('total/add', n)
  for (const tab of [a, b]) await tab.flush()
  expect(b.store.getState().total).toBe(5002)
})

it.each([
  [() => JSON.parse('oops'), /oops/],
  [() => ({}), /must return a string, a number or undefined.*todos\/add/],
])('reports an eventId that fails, and saves the action', async (eventId, message) => {
  const [a, b] = await openTwo({ eventId: (action) => (action.type === 'todos/add' ? eventId() : undefined) })
  a.send('todos/add', 'a')
  for (const tab of [a, b]) await tab.flush()
  expect([a.errors, b.items()]).toEqual([[expect.stringMatching(message)], ['a']])
})

it('leaves an app’s own `meta.eventId` alone', async () => {
  const [app] = await openTwo()
  for (const payload of ['a', 'b'])
    app.store.dispatch({ type: 'todos/add', payload, meta: { eventId: 'concert' } })
  expect(app.items()).toEqual(['a', 'b'])
})
