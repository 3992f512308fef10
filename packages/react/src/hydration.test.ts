// @vitest-environment happy-dom
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createSlice, createStore, createTask } from '@millrace/store'
import { createElement as h, lazy, Suspense, useEffect, useLayoutEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { expect, it, onTestFinished, vi } from 'vitest'
import { StoreProvider, useDispatch, useSelector, useStore } from './index.ts'

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const load = createTask('load', { run: (name) => pause(200).then(() => name) })
const user = createSlice({
  name: 'user',
  initialState: 'nobody',
  reducers: { named: (_, { payload }) => payload },
  extraReducers: (builder) => builder.addCase(load.fulfilled, (_, { payload }) => payload),
})
const Name = () => h('p', null, useSelector(user.selectSlice))

/** Suspends until the promise that `start` makes has resolved. React 18 has no `use`. */
function waiterFor(start) {
  let [promise, isDone] = []
  return (...args) => {
    promise ??= start(...args).then(() => (isDone = true))
    if (!isDone) throw promise
  }
}

/** Renders the page that `pageFor(store)` makes on a server, and hydrates it with another store. */
async function serveAndHydrate(pageFor) {
  function app() {
    const store = createStore({ slices: [user], effects: [load] })
    return h(StoreProvider, { store }, h('div', null, pageFor(store)))
  }
  const element = document.createElement('main')
  vi.stubGlobal('document', undefined)
  const html = await new Promise((resolve, onError) => {
    const stream = renderToPipeableStream(app(), {
      onError,
      onAllReady: () => resolve(text(stream.pipe(new PassThrough()))),
    })
  }).finally(() => vi.unstubAllGlobals())
  element.innerHTML = html
  const [served, paragraph] = [element.textContent, element.querySelector('p')]

  // One React in two roles warns that they share a context.
  const logs = vi.spyOn(console, 'error').mockImplementation(() => {})
  const mismatches = []
  const root = hydrateRoot(element, app(), { onRecoverableError: ({ message }) => mismatches.push(message) })
  onTestFinished(() => {
    root.unmount()
    logs.mockRestore()
  })
  const isHydrated = () =>
    Object.keys(element.querySelector('p')).some((key) => key.startsWith('__reactFiber'))
  await expect.poll(isHydrated, { timeout: 10_000 }).toBe(true)
  expect([mismatches, element.querySelector('p') === paragraph]).toEqual([[], true])
  return { served, shown: expect.poll(() => element.textContent, { timeout: 10_000 }) }
}

it('renders and hydrates what a child dispatches while it renders', async () => {
  function Seed() {
    useDispatch()(user.actions.named('Ada'))
    return h(Name)
  }
  const { served, shown } = await serveAndHydrate(() => h(Seed))
  expect(served).toBe('Ada')
  await shown.toBe('Ada')
})

it.each(['while it renders', 'before'])(
  'renders and hydrates a child that suspends on a task which starts %s',
  async (when) => {
    const { served, shown } = await serveAndHydrate((store) => {
      const early = when === 'before' && store.run(load, 'Ada')
      const wait = waiterFor((own) => early || own.run(load, 'Ada'))
      return h(
        Suspense,
        null,
        h(() => wait(useStore()) ?? h(Name)),
      )
    })
    expect(served).toBe('Ada')
    await shown.toBe('Ada')
  },
)

it.each([
  ['a layout effect dispatches', useLayoutEffect, user.actions.named('Ada')],
  ['an effect loads', useEffect, load('Ada')],
])('hydrates a late part of the page without what %s meanwhile', async (_, useSomeEffect, action) => {
  function Early() {
    const dispatch = useDispatch()
    useSomeEffect(() => void dispatch(action), [])
  }
  const Late = () => useStore() && h(Name)
  const { served, shown } = await serveAndHydrate(() => [
    h(Early, { key: 0 }),
    h(Suspense, { key: 1 }, h(lazy(() => pause(500).then(() => ({ default: Late }))))),
  ])
  expect(served).toBe('nobody')
  await shown.toBe('Ada')
})

it('renders and hydrates a child that suspends on two runs in a row', async () => {
  const { served, shown } = await serveAndHydrate(() => {
    const wait = waiterFor(async (store) => (await store.run(load, 'Ada')) && store.run(load, 'Bo'))
    return h(
      Suspense,
      null,
      h(() => wait(useStore()) ?? h(Name)),
    )
  })
  expect(served).toBe('Bo')
  await shown.toBe('Bo')
})

it('hydrates a late part of the page without the outcome of a request that only the browser dispatches', async () => {
  const { served, shown } = await serveAndHydrate((store) => {
    if (globalThis.document) store.dispatch(load('Ada'))
    return h(Suspense, null, h(lazy(() => pause(500).then(() => ({ default: Name })))))
  })
  expect(served).toBe('nobody')
  await shown.toBe('Ada')
})

it('leaves no subscription on a server', () => {
  const store = createStore({ slices: [user] })
  const subscribe = vi.spyOn(store.state$, 'subscribe')
  vi.stubGlobal('document', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  expect([renderToString(h(StoreProvider, { store }, h(Name))), subscribe.mock.calls]).toEqual([
    '<p>nobody</p>',
    [],
  ])
})
