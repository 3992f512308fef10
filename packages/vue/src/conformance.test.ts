// @vitest-environment happy-dom
import {
  behavesAsABinding,
  createKit,
  createQueryKit,
  readsQueries,
  rendersOnAServer,
  rendersQueriesOnAServer,
} from '@millrace/conformance'
import { shallowEqual } from '@millrace/store'
import { expect, it } from 'vitest'
import { computed, createApp, createSSRApp, effectScope, h, nextTick, reactive, ref, shallowRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { storePlugin, useDispatch, useObservable, useQuery, useSelector, useTask } from './index.ts'

const component = (setup) => ({ props: ['kit', 'id'], setup })

const Row = component((props) => {
  const title = useSelector(() => props.kit.titleOf(props.id))
  return () => h('li', props.kit.shown(props.id, title.value))
})

const List = component(({ kit }) => {
  const ids = useSelector(kit.selectIds)
  return () =>
    h(
      'ul',
      ids.value.map((id) => h(Row, { key: id, kit, id })),
    )
})

const Early = component(({ kit }) => {
  kit.onMount(useDispatch())
  return () => null
})

const Rest = component((props) => {
  const { kit } = props
  const dispatch = useDispatch()
  const { run, status, value } = useTask(kit.save)
  const indexed = useSelector(computed(() => kit.titleOf(props.id)))
  const plain = useSelector((state) => kit.plainTitle(state, props.id))
  const fresh = useSelector((state) => ({ count: state.app.count }))
  const count = useSelector(kit.selectCount)
  const latest = useObservable(() => kit.streams[props.id], 'nothing')
  return () => [
    h('p', { id: 'probe' }, `${indexed.value}/${plain.value}`),
    h('p', { id: 'fresh' }, fresh.value.count),
    h('button', { id: 'count', onClick: () => dispatch(kit.raised()) }, [count.value, h(Early, { kit })]),
    h('button', { id: 'task', onClick: () => run('draft') }, `${status.value} ${value.value ?? ''}`),
    h('p', { id: 'stream' }, latest.value),
  ]
})

const Page = component((props) => {
  const { kit } = props
  const { status, data, error, isFetching, isPreviousData, refetch } = useQuery(
    kit.query,
    () => kit.argOf(props.id),
    kit.options,
  )
  const parts = [status, data, error, isFetching, isPreviousData]
  return () => h('button', { onClick: refetch }, kit.describe(...parts.map((part) => part.value)))
})

async function act(work) {
  await work()
  await nextTick()
}

function driverOf(render) {
  function appOf(create, first) {
    const props = shallowRef(first)
    const app = create(() => render(first.kit, props.value.id))
    return { props, app: app.use(storePlugin(() => props.value.store)) }
  }
  return {
    act,
    mount(element, first) {
      const { app, props } = appOf(createApp, first)
      app.mount(element)
      return { update: (next) => (props.value = next), unmount: app.unmount }
    },
    toHtml: (props) => renderToString(appOf(createSSRApp, props).app),
    hydrate: (element, props) => void appOf(createSSRApp, props).app.mount(element),
  }
}

const driver = driverOf((kit, id) => [h(Rest, { kit, id }), h(List, { kit })])
const queryDriver = driverOf((kit, id) => h(Page, { kit, id }))
behavesAsABinding('Vue', driver)
rendersOnAServer(driver)
readsQueries('Vue', queryDriver)
rendersQueriesOnAServer(queryDriver)

it('follows a reactive argument of a query that is changed in place', async () => {
  const kit = createQueryKit()
  const filters = reactive({ id: 1 })
  const Filtered = { setup: () => useQuery(kit.query, filters) && (() => null) }
  createApp(Filtered).use(storePlugin(kit.createStore())).mount(document.createElement('main'))
  await act(() => filters.id++)
  await expect
    .poll(() => kit.calls.map(({ id, signal }) => [id, signal.aborted]))
    .toEqual([
      [1, true],
      [2, false],
    ])
})

it('ends with a scope that is no component, and takes a store in a deep ref', () => {
  const kit = createKit()
  const store = kit.createStore()
  const scope = effectScope()
  const app = createApp({}).use(storePlugin(ref(store)))
  const count = app.runWithContext(() => scope.run(() => useSelector(kit.selectCount)))
  expect(count.value).toBe(0)
  store.dispatch(kit.raised())
  expect([count.value, kit.subscriptions]).toEqual([1, 1])
  scope.stop()
  expect(kit.subscriptions).toBe(0)
})

it('keeps an equal selection', () => {
  const kit = createKit()
  const store = kit.createStore()
  const app = createApp({}).use(storePlugin(store))
  const list = app.runWithContext(() => useSelector((state) => [kit.plainTitle(state, 0)], shallowEqual))
  const first = list.value
  store.dispatch(kit.raised())
  expect(list.value).toBe(first)
})

it('hands the errors of selectors and observables to the app’s handler', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const caught = []
  const Latest = component(() => {
    const latest = useObservable(kit.streams[0])
    return () => latest.value
  })
  const app = createApp(() => [h(Row, { kit, id: 1 }), h(Latest)]).use(storePlugin(store))
  app.config.errorHandler = (error) => caught.push(error.name)
  app.mount(document.createElement('main'))
  await act(() => store.dispatch(kit.removed(1)))
  await act(() => kit.streams[0].error(new RangeError('offline')))
  expect([caught, kit.errors]).toEqual([['TypeError', 'RangeError'], []])
})

it('says how to provide a store', () => {
  expect(() => createApp({}).runWithContext(useDispatch)).toThrow('storePlugin(store)')
})
