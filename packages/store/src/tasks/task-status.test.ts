import { expect, it } from 'vitest'
import { createStore, createTask, createTaskStatus } from '../index.ts'

function open(taskOptions, statusOptions, storeOptions) {
  const calls = []
  const save = createTask('save', {
    run: (_, { rejectWithValue }) =>
      new Promise((resolve, reject) =>
        calls.push({ resolve, reject, refuse: (value) => resolve(rejectWithValue(value)) }),
      ),
    ...taskOptions,
  })
  const saving = createTaskStatus(save, statusOptions)
  const store = createStore({ slices: [saving], effects: [save], ...storeOptions })
  return { calls, save, saving, store, statusOf: (key) => saving.select(key)(store.getState()).status }
}

const key = (card) => card.id

it('is pending for a key from its first request until its last has ended, queued ones included', async () => {
  const { calls, save, saving, store, statusOf } = open({ concurrency: 'concat' }, { key })
  const seen = []
  store.select(saving.select(2)).subscribe(({ status }) => seen.push(status))
  const ended = [1, 2, 2].map((id) => store.run(save, { id }))
  expect([1, 2, 3, undefined].map(statusOf)).toEqual(['pending', 'pending', 'idle', 'pending'])
  for (const [at, outcome] of ended.entries()) await (calls[at].resolve() ?? outcome)
  expect([seen, statusOf()]).toEqual([['idle', 'pending', 'fulfilled'], 'fulfilled'])
})

it('goes by the task’s own key, and keeps an error through a dropped click until it is cleared', async () => {
  const { calls, save, saving, store, statusOf } = open({ key, concurrency: 'exhaust' })
  const [ended] = [store.run(save, { id: '$' }), store.run(save, { id: '$' }), store.run(save, { id: 'b' })]
  await (calls[0].refuse({ title: 'Too long' }) ?? ended)
  expect(saving.select('$')(store.getState())).toEqual({
    status: 'rejected',
    error: { name: 'Error', message: 'Rejected' },
    payload: { title: 'Too long' },
  })
  store.dispatch(saving.clear())
  expect(['$', 'b'].map(statusOf)).toEqual(['idle', 'pending'])
  store.dispatch(save.cancel('b'))
  expect(statusOf('b')).toBe('cancelled')
})

it('does not stay pending when a reducer throws on the last action', async () => {
  const broken = {
    name: 'broken',
    reducer: (state = 0, { type }) => (type === 'save/rejected' ? state.a.b : state),
  }
  const { calls, save, store, statusOf } = open({ key }, undefined, { onError() {} })
  store.add({ slices: [broken] })
  const ended = store.run(save, { id: 1 })
  await (calls[0].reject(new Error('down')) ?? ended)
  expect([statusOf(1), statusOf()]).toEqual(['cancelled', 'cancelled'])
})

it('leaves another store’s open requests behind', () => {
  const server = open({ key })
  server.store.dispatch(server.save({ id: 1 }))
  const preloadedState = JSON.parse(JSON.stringify(server.store.getState()))
  expect(open({ key }, undefined, { preloadedState }).statusOf(1)).toBe('idle')
  expect(server.saving.reducer.persistedPart(preloadedState['save/status'])).toEqual({ byKey: {} })
})

it('names a key that is an object, and a task that is missing', () => {
  const { save, store } = open({}, { key: (card) => card })
  expect(() => store.dispatch(save({ id: 1 }))).toThrow('returns a string or a number')
  expect(() => createTaskStatus(undefined)).toThrow('what createTask returns')
})
