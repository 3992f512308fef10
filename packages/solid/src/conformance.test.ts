import { behavesAsABinding, createKit } from '@millrace/conformance'
import { createComponent, createEffect, createSignal, For } from 'solid-js'
import h from 'solid-js/h'
import { render } from 'solid-js/web'
import { expect, it } from 'vitest'
import { StoreProvider, useDispatch, useObservable, useSelector, useTask } from './index.ts'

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

behavesAsABinding('Solid', {
  act: async (work) => void (await work()),
  mount(element, first) {
    const [props, update] = createSignal(first)
    const app = () => createComponent(App, { kit: first.kit, getId: () => props().id })
    return { update, unmount: provide(() => props().store, app, element) }
  },
})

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
