import { behavesAsABinding, createKit, readsQueries } from '@millrace/conformance'
import { mount, tick, unmount } from 'svelte'
import { expect, it, onTestFinished } from 'vitest'
import App from '../test/App.svelte'
import Early from '../test/Early.svelte'
import Effects from '../test/Effects.svelte'
import Query from '../test/Query.svelte'

const driverOf = (Root) => ({
  async act(work) {
    await work()
    await tick()
  },
  mount(target, first) {
    const app = mount(Root, { target, props: { first } })
    return { update: app.update, unmount: () => unmount(app) }
  },
})

behavesAsABinding('Svelte', driverOf(App))
readsQueries('Svelte', driverOf(Query))

it('dispatches and runs a task once from an effect, whatever the subscribers read', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const target = document.createElement('main')
  const requests = []
  store.action$.subscribe((action) => kit.load.match(action) && requests.push(action))
  const app = mount(Effects, { target, props: { store, kit } })
  await expect.poll(() => target.textContent).toBe('Loaded fulfilled')
  app.show(1)
  await tick()
  expect([store.getState().app.count, requests.length]).toEqual([1, 1])
})

it('reports the error of a selector whose component stays, and keeps the last value', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const target = document.createElement('main')
  const uncaught = []
  const report = (error) => uncaught.push(error.name)
  process.on('unhandledRejection', report)
  onTestFinished(() => void process.off('unhandledRejection', report))
  mount(Effects, { target, props: { store, kit } })
  await expect.poll(() => target.textContent).toBe('Loaded fulfilled')
  store.dispatch(kit.removed(0))
  await expect.poll(() => uncaught).toEqual(['TypeError'])
  expect(target.textContent).toBe('Loaded fulfilled')
})

it('says how to provide a store', () => {
  expect(() => mount(Early, { target: document.createElement('main'), props: { kit: createKit() } })).toThrow(
    'provideStore(store)',
  )
})
