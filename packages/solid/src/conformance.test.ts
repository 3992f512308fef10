import { behavesAsABinding, createKit, readsQueries } from '@millrace/conformance'
import { Subject } from '@millrace/observable'
import { catchError, createComponent, createEffect, createRoot, createSignal, For } from 'solid-js'
import h from 'solid-js/h'
import { render } from 'solid-js/web'
import { expect, it } from 'vitest'
import { StoreProvider, useDispatch, useObservable, useQuery, useSelector, useTask } from './index.ts'

function Row({ kit, id }) {
  const title = useSelector(kit.titleOf(id))
  return h('li', () => kit.shown(id, title()))()
}

function Early({ kit }) {
  kit.onMount(useDispatch())
  return ''
}

function App({ kit, getId }) {
  const dispatch = useDispatch()
  const { run, status, value } = useTask(kit.save)
  const ids = useSelector(kit.selectIds)
  const indexed = useSelector(() => kit.titleOf(getId()))
  const plain = useSelector((state) => kit.plainTitle(state, getId()))
  const fresh = useSelector((state) => ({ count: state.app.count }))
  const count = useSelector(kit.selectCount)
  const latest = useObservable(() => kit.streams[getId()], 'nothing')
  return h('div', [
    h('p#probe', () => `${indexed()}/${plain()}`),
    h('p#fresh', () => fresh().count),
    h('button#count', { onClick: (_) => dispatch(kit.raised()) }, count, h(Early, { kit })),
    h('button#task', { onClick: (_) => run('draft') }, () => `${status()} ${value() ?? ''}`),
    h('p#stream', latest),
    h(
      'ul',
      h(For, { each: ids }, (id) => createComponent(Row, { kit, id })),
    ),
  ])()
}

function provide(getStore, children, element = document.createElement('main')) {
  const props = Object.defineProperties({}, { store: { get: getStore }, children: { get: children } })
  return render(() => createComponent(StoreProvider, props), element)
}

function Page({ kit, getId }) {
  const { status, data, error, isFetching, isPreviousData, refetch } = useQuery(
    kit.query,
    () => kit.argOf(getId()),
    kit.options,
  )
  const text = () => kit.describe(status(), data(), error(), isFetching(), isPreviousData())
  return h('button', { onClick: (_) => refetch() }, text)()
}

const driverOf = (Root) => ({
  act: async (work) => void (await work()),
  mount(element, first) {
    const [props, update] = createSignal(first)
    const app = () => createComponent(Root, { kit: first.kit, getId: () => props().id })
    return { update, unmount: provide(() => props().store, app, element) }
  },
})

behavesAsABinding('Solid', driverOf(App))
readsQueries('Solid', driverOf(Page))

it('updates before dispatch returns, and shows an effect no mix of two states', () => {
  const kit = createKit()
  const store = kit.createStore()
  const seen = []
  function Pair() {
    const [count, copy] = [useSelector(kit.selectCount), useSelector((state) => state.app.count)]
    createEffect(() => seen.push(`${count()} ${copy()}`))
  }
  provide(
    () => store,
    () => createComponent(Pair, {}),
  )
  store.dispatch(kit.raised())
  expect(seen).toEqual(['0 0', '1 1'])
})

it.each([true, false])('lets a row go that an effect edits and then deletes, indexed: %s', (indexed) => {
  const kit = createKit({ indexed })
  const store = kit.createStore()
  const element = document.createElement('main')
  function Tidy() {
    const [count, dispatch] = [useSelector(kit.selectCount), useDispatch()]
    createEffect(() => count() && [kit.set({ id: 1, title: 'Done' }), kit.removed(1)].forEach(dispatch))
    return createComponent(App, { kit, getId: () => 0 })
  }
  provide(
    () => store,
    () => createComponent(Tidy, {}),
    element,
  )
  store.dispatch(kit.raised())
  expect([kit.errors, element.querySelector('ul').textContent]).toEqual([[], 'Row 0Row 2'])
})

it('dispatches and runs a task once from an effect, whatever the subscribers read', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const [id, setId] = createSignal(0)
  let effects = 0
  store.subscribe(id)
  function Loader() {
    const [dispatch, { run }] = [useDispatch(), useTask(kit.load)]
    createEffect(() => effects++ || [dispatch(kit.raised()), run('Loaded')])
  }
  provide(
    () => store,
    () => createComponent(Loader, {}),
  )
  await store.settled()
  setId(1)
  expect(effects).toBe(1)
})

it('leaves no listener of the provider’s behind', () => {
  const [state$, action$] = [new Subject(), new Subject()]
  const unmount = provide(
    () => ({ state$, action$ }),
    () => '',
  )
  expect([state$.observed, action$.observed]).toEqual([true, true])
  unmount()
  expect([state$.observed, action$.observed]).toEqual([false, false])
})

it('hands the errors of selectors and observables to a boundary', () => {
  const kit = createKit()
  const store = kit.createStore()
  const caught = []
  const uses = [() => useSelector(kit.titleOf(1)), () => useObservable(kit.streams[0])]
  provide(
    () => store,
    () => void uses.map((use) => catchError(use, (error) => caught.push(error.name))),
  )
  store.dispatch(kit.removed(1))
  kit.streams[0].error(new RangeError('offline'))
  expect([caught, kit.errors]).toEqual([['TypeError', 'RangeError'], []])
})

it('says how to provide a store', () => {
  expect(() => createRoot(() => useDispatch())).toThrow('<StoreProvider store={store}>')
})
