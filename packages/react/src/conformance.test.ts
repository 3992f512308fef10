// @vitest-environment happy-dom
import {
  behavesAsABinding,
  createKit,
  hooksApp,
  hooksQueryApp,
  readsQueries,
  rendersOnAServer,
  rendersQueriesOnAServer,
} from '@millrace/conformance'
import { shallowEqual } from '@millrace/store'
import {
  Component,
  Fragment,
  createElement as h,
  memo,
  act as reactAct,
  StrictMode,
  startTransition,
  useLayoutEffect,
} from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import * as binding from './index.ts'

const { StoreProvider, useObservable, useSelector, useStore } = binding
const App = hooksApp({ h, useLayoutEffect, memo }, binding)
const act = async (work) => await reactAct(async () => void (await work()))
const strictly = (store, child) => h(StrictMode, null, h(StoreProvider, { store }, child))

beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true))

const QueryApp = hooksQueryApp({ h }, binding)

const inBrowser = (Root, Mode) => ({
  act,
  mount(element, props) {
    const root = createRoot(element)
    const update = (next) => root.render(h(Mode, null, h(Root, next)))
    update(props)
    return { update, unmount: () => root.unmount() }
  },
})

for (const [name, Mode] of Object.entries({ React: Fragment, 'React in StrictMode': StrictMode })) {
  behavesAsABinding(name, inBrowser(App, Mode))
  readsQueries(name, inBrowser(QueryApp, Mode))
}

const onServer = (Root) => ({
  act,
  toHtml(props) {
    const page = document
    vi.stubGlobal('document', undefined)
    const html = renderToString(h(Root, props))
    vi.stubGlobal('document', page)
    return html
  },
  hydrate(element, props) {
    const app = h(Root, { ...props, serverState: props.store.getState() })
    hydrateRoot(element, app, { onRecoverableError: console.error })
  },
})

rendersOnAServer(onServer(App))
rendersQueriesOnAServer(onServer(QueryApp))

it('hydrates from serverState when the store has moved on, as after loading from storage', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const Count = () => h('p', null, useSelector(kit.selectCount))
  const tree = h(StoreProvider, { store, serverState: store.getState() }, h(Count))
  const element = document.createElement('main')
  element.innerHTML = renderToString(tree)
  store.dispatch(kit.raised())
  const onRecoverableError = vi.fn()
  await act(() => hydrateRoot(element, tree, { onRecoverableError }))
  expect([element.textContent, onRecoverableError.mock.calls]).toEqual(['1', []])
})

it('commits no mix of two states in a transition', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  const kit = createKit()
  const store = kit.createStore()
  const element = document.createElement('main')
  const [rendered, committed] = [new Set(), []]

  function Slow() {
    const count = useSelector(kit.selectCount)
    // Long enough for React to yield, and so to let the dispatch in.
    if (!rendered.size) setTimeout(() => store.dispatch(kit.raised()))
    rendered.add(count)
    for (const end = performance.now() + 8; performance.now() < end; );
    useLayoutEffect(() => void committed.push(element.textContent))
    return count
  }
  const cells = Array.from({ length: 10 }, (_, key) => h(Slow, { key }))
  startTransition(() => createRoot(element).render(h(StoreProvider, { store }, cells)))
  await expect.poll(() => element.textContent, { timeout: 10_000 }).toBe('1111111111')
  expect([rendered, new Set(committed)]).toEqual([new Set([0, 1]), new Set(['1111111111'])])
})

it('keeps an equal selection, and does not loop on an observable that is written inline', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const element = document.createElement('main')
  const lists = new Set()
  function View() {
    lists.add(useSelector((state) => [kit.plainTitle(state, 0)], shallowEqual))
    return useObservable(useStore().select((state) => [state.app.count]))
  }
  await act(() => createRoot(element).render(strictly(store, h(View))))
  lists.clear()
  for (const _ of [1, 2]) await act(() => store.dispatch(kit.raised()))
  expect([element.textContent, lists.size]).toEqual(['2', 1])
})

it('hands the errors of selectors and observables to a boundary', async () => {
  const logs = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logs.mockRestore())
  class Boundary extends Component {
    state = {}
    static getDerivedStateFromError = (error) => ({ error })
    render() {
      return this.state.error?.name ?? this.props.children
    }
  }
  const kit = createKit()
  const store = kit.createStore()
  const element = document.createElement('main')
  const views = [() => useSelector(kit.titleOf(1)), () => useObservable(kit.streams[0], '')]
  const guarded = views.map((View, key) => h(Boundary, { key }, h(View)))
  await act(() => createRoot(element).render(strictly(store, guarded)))
  await act(() => store.dispatch(kit.removed(1)))
  await act(() => kit.streams[0].error(new RangeError('offline')))
  expect([element.textContent, kit.errors]).toEqual(['TypeErrorRangeError', []])
})

it('says how to provide a store', () => {
  expect(() => renderToString(h(() => useStore()))).toThrow('<StoreProvider store={store}>')
})
