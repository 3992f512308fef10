import { createTask, resetStore } from '@millrace/store'
import { expect, it } from 'vitest'
import { listSlice, memoryStorage, notes, openApp, todos } from '../test/app.ts'

const late = listSlice('late')
const names = ['todos', 'notes', 'late']

async function storageWithData() {
  const storage = memoryStorage()
  const app = openApp(storage, { slices: [todos, notes, late] })
  for (const name of names) app.send(`${name}/add`, 'old')
  await app.flush()
  return storage
}

it.each([
  ['after loading', true],
  ['before loading has ended', false],
])('stores a reset that comes %s, also for a slice that is not added yet', async (_, waits) => {
  const storage = await storageWithData()
  const app = openApp(storage)
  app.include(late)
  if (waits) await app.ready
  app.store.dispatch(resetStore({ keep: [notes] }))
  await app.flush()
  app.store.add({ slices: [late] })
  expect(names.map(app.items)).toEqual([[], ['old'], []])

  const reopened = openApp(storage, { slices: [todos, notes, late] })
  await reopened.ready
  expect(names.map(reopened.items)).toEqual([[], ['old'], []])
})

it('applies an unsaved reset over what another tab has saved', async () => {
  const storage = await storageWithData()
  const [first, second] = [openApp(storage), openApp(storage)]
  await Promise.all([first.ready, second.ready])
  first.store.dispatch(resetStore())
  first.send('todos/add', 'new')
  second.send('todos/add', 'theirs')
  await second.flush()
  await first.flush()
  expect(first.items()).toEqual(['new'])
})

it.each([
  ['after loading', true],
  ['before loading has ended', false],
])('removes, %s, the stored slices that this page has never heard of', async (_, waits) => {
  for (const [keep, items] of [
    [[], []],
    [['late'], ['old']],
  ]) {
    const storage = await storageWithData()
    const app = openApp(storage)
    if (waits) await app.ready
    app.store.dispatch(resetStore({ keep }))
    await app.flush()
    const reopened = openApp(storage, { slices: [late] })
    await reopened.ready
    expect(reopened.items('late')).toEqual(items)
  }
})

it('resets a slice that is included before the reset is saved', async () => {
  const app = openApp(await storageWithData())
  await app.ready
  app.store.dispatch(resetStore())
  app.include(late)
  app.store.add({ slices: [late] })
  await app.flush()
  expect(app.items('late')).toEqual([])
})

it('empties a slice in another tab that has loaded it', async () => {
  const storage = await storageWithData()
  const [first, second] = [openApp(storage), openApp(storage, { slices: [late] })]
  await Promise.all([first.ready, second.ready])
  first.store.dispatch(resetStore())
  await first.flush()
  await second.flush()
  expect(second.items('late')).toEqual([])
})

it('reaches another tab as a reset: its requests, unsaved changes and omitted fields go, and nothing is echoed', async () => {
  const storage = await storageWithData()
  const slices = [listSlice('todos', { items: [], token: '' }), notes]
  const load = createTask('load', { run: () => new Promise(() => {}) })
  const stamping = () => (next) => (action) => next({ ...action, meta: { ...action.meta, at: 1 } })
  const open = () =>
    openApp(storage, { slices, omit: { todos: ['token'] } }, { effects: [load], middleware: [stamping] })
  const [first, second] = [open(), open()]
  await Promise.all([first.ready, second.ready])
  const outcome = second.store.run(load)
  second.send('todos/edit', (state) => Object.assign(state, { items: ['private'], token: 'private' }))
  second.send('notes/add', 'kept')
  first.store.dispatch(resetStore({ keep: [notes] }))
  first.send('todos/add', 'next user')
  for (const tab of [first, second, first]) await tab.flush()
  const writes = storage.writes()
  for (const tab of [second, first]) {
    await tab.flush()
    expect(tab.store.getState()).toEqual({
      todos: { items: ['next user'], token: '' },
      notes: { items: ['old', 'kept'] },
    })
  }
  expect([await outcome, storage.writes()]).toEqual([{ status: 'cancelled' }, writes])
})

it('is not dispatched in a page that opens later', async () => {
  const storage = await storageWithData()
  const app = openApp(storage)
  app.store.dispatch(resetStore())
  await app.flush()
  const next = openApp(storage)
  next.send('todos/add', 'early')
  await next.ready
  expect(next.items()).toEqual(['early'])
})

it('is written again if a racing tab overwrites it', async () => {
  const storage = await storageWithData()
  const old = storage.items.get('app')
  const app = openApp(storage)
  app.store.dispatch(resetStore())
  app.send('todos/add', 'new')
  await app.flush()
  storage.items.set('app', old)
  await app.flush()
  expect([app.items(), storage.items.get('app').includes('old')]).toEqual([['new'], false])
})

it('forgets the event ids, which the next user may get again', async () => {
  const app = openApp(memoryStorage(), { eventId: ({ type }) => (type === 'todos/add' ? 1 : undefined) })
  app.send('todos/add', 'first user')
  await app.flush()
  app.store.dispatch(resetStore())
  app.send('todos/add', 'next user')
  await app.flush()
  expect(app.items()).toEqual(['next user'])
})
