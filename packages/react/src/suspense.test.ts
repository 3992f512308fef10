// @vitest-environment happy-dom
import { PassThrough } from 'node:stream'
import { text as readText } from 'node:stream/consumers'
import { createQueryKit } from '@millrace/conformance'
import { createQuery } from '@millrace/query'
import { Component, createElement as h, StrictMode, Suspense, startTransition } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToPipeableStream } from 'react-dom/server'
import { expect, it, onTestFinished, vi } from 'vitest'
import { StoreProvider, useQuery, useSuspenseQuery } from './index.ts'

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    const { error } = this.state
    return error ? `${error.message} ${error.status}` : this.props.children
  }
}

const Page = ({ query, id }) => h('p', null, useSuspenseQuery(query, { id }).data)
const Spinner = ({ query, id }) => (useQuery(query, { id }).isFetching ? '…' : '')

function treeOf(store, props, attempt, more) {
  const page = h(Boundary, { key: attempt }, h(Suspense, { fallback: 'loading' }, h(Page, props)))
  return h(StrictMode, null, h(StoreProvider, { store }, page, more))
}

function start(options) {
  const kit = createQueryKit(options)
  const store = kit.createStore()
  const element = document.createElement('main')
  const root = createRoot(element)
  const logs = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => root.unmount() ?? logs.mockRestore())
  return {
    kit,
    store,
    logs,
    show: (props, ...rest) => root.render(treeOf(store, { query: kit.query, ...props }, ...rest)),
    shows: (text) => expect.poll(() => element.textContent, { timeout: 10_000 }).toBe(text),
    call: (index) => vi.waitUntil(() => kit.calls[index], { timeout: 10_000 }),
  }
}

it('suspends until there is data, fetches once even with gcTime 0, and does not suspend for a refetch', async () => {
  const { kit, store, show, shows, call, logs } = start({ gcTime: 0 })
  show({ id: 1 })
  await shows('loading')
  ;(await call(0)).resolve('one')
  await shows('one')
  expect(kit.calls).toHaveLength(1)
  store.dispatch(kit.query.invalidate())
  ;(await call(1)).reject(new Error('down'))
  await store.settled()
  await shows('one')
  expect(logs.mock.calls).toEqual([])
})

it('keeps the old page on screen in a transition, and updates no other component in a render', async () => {
  const { kit, show, shows, call, logs } = start()
  const spinner = h(Spinner, { query: kit.query, id: 1 })
  show({ id: 1 }, 0, spinner)
  ;(await call(0)).resolve('one')
  await shows('one')
  startTransition(() => show({ id: 2 }, 0, spinner))
  const next = await call(1)
  await shows('one')
  next.resolve('two')
  await shows('two')
  expect(logs.mock.calls).toEqual([])
})

it('throws a failed first fetch to a boundary, and tries again after an invalidation', async () => {
  const { kit, store, show, shows, call } = start()
  show({ id: 1 })
  ;(await call(0)).reject(Object.assign(new Error('Gone'), { status: 410 }))
  await shows('Gone 410')
  store.dispatch(kit.query.invalidate({ id: 1 }))
  show({ id: 1 }, 'second attempt')
  ;(await call(1)).resolve('back')
  await shows('back')
})

it('tries again when the user comes back to a page that has failed', async () => {
  const { kit, show, shows, call } = start()
  show({ id: 1 })
  ;(await call(0)).reject(Object.assign(new Error('Denied'), { status: 401 }))
  await shows('Denied 401')
  await new Promise((resolve) => setTimeout(resolve, 1100))
  show({ id: 1 }, 'second visit')
  ;(await call(1)).reject(Object.assign(new Error('Gone'), { status: 410 }))
  await shows('Gone 410')
  expect(kit.calls).toHaveLength(2)
})

it('throws to a boundary if the store lacks the query', async () => {
  const { show, shows } = start()
  show({ id: 1, query: createQuery('stray', { run() {} }) })
  await shows(
    'The store has no task "stray". List it in `effects`, or call store.add({ effects: [task] }) first. undefined',
  )
})

it.each([true, false])(
  'streams from a server, and hydrates with no mismatch; state handed over: %s',
  async (isHandedOver) => {
    const { kit, store: server, call, logs } = start()
    const props = { query: kit.query, id: 1 }
    const output = new PassThrough()
    const stream = renderToPipeableStream(treeOf(server, props), { onAllReady: () => stream.pipe(output) })
    ;(await call(0)).resolve('one')
    const element = document.createElement('main')
    element.innerHTML = await readText(output)
    const paragraph = element.querySelector('p')
    expect(paragraph.textContent).toBe('one')

    const store = kit.createStore(isHandedOver ? { preloadedState: server.getState() } : {})
    const root = hydrateRoot(element, treeOf(store, props), { onRecoverableError: console.error })
    onTestFinished(() => root.unmount())
    if (!isHandedOver) (await call(1)).resolve('one')
    await vi.waitUntil(() => Object.keys(paragraph).some((key) => key.startsWith('__react')), {
      timeout: 10_000,
    })
    store.dispatch(kit.query.setData({ id: 1 }, 'edited'))
    await expect.poll(() => paragraph.textContent).toBe('edited')
    const problems = logs.mock.calls.filter(([text]) => !`${text}`.includes('multiple renderers'))
    expect([kit.calls.length, problems]).toEqual([isHandedOver ? 1 : 2, []])
  },
)
