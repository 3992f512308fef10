import { devtools } from '@millrace/devtools'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import { expect, it } from 'vitest'
import { memoryStorage, openApp } from '../test/app.ts'

it.each([
  ['a jump', monitor.jumpToState(0)],
  ['a skip', monitor.toggleAction(1)],
  ['an import', monitor.importState([{ type: 'todos/add', payload: 'foreign' }])],
])('writes nothing for %s, and none of it with the next action', async (_, command) => {
  const storage = memoryStorage()
  const app = openApp(
    storage,
    {},
    { plugins: [devtools({ spareEngine: instrument(), allowDispatchInPast: true })] },
  )
  await app.ready
  app.send('todos/add', 'a')
  await app.flush()
  app.store.liftedStore.dispatch(command)
  await app.flush()
  expect([app.items().includes('a'), storage.writes()]).toEqual([false, 1])

  app.send('todos/add', 'b')
  await app.flush()
  app.store.dispose()
  const next = openApp(storage)
  await next.ready
  expect(next.items()).toEqual(['a', 'b'])
  next.store.dispose()
})
