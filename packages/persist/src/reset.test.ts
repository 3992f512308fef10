import { resetStore } from '@millrace/store'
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
