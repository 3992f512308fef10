// @vitest-environment happy-dom
import '@angular/compiler'
import { AsyncPipe } from '@angular/common'
import * as core from '@angular/core'
import {
  Component,
  createComponent,
  ErrorHandler,
  effect,
  InjectionToken,
  Injector,
  inject,
  runInInjectionContext,
  signal,
} from '@angular/core'
import { takeUntilDestroyed } from '@angular/core/rxjs-interop'
import { createApplication } from '@angular/platform-browser'
import { behavesAsABinding, createKit, readsQueries } from '@millrace/conformance'
import { expect, it, vi } from 'vitest'
import {
  injectDispatch,
  injectObservable,
  injectQuery,
  injectSelector,
  injectStore,
  injectTask,
  provideStore,
} from './index.ts'

vi.spyOn(console, 'log').mockImplementation(() => {})
const PROPS = new InjectionToken('props')
const ON_PUSH = 0
// The second name is Angular 19's, on which tooling/oldest-peers runs this file.
const provideZoneless = core.provideZonelessChangeDetection ?? core.provideExperimentalZonelessChangeDetection

// Without Angular's build step there are no decorators and no signal inputs.
const component = (selector, options, type) =>
  Component({ selector, changeDetection: ON_PUSH, ...options })(type)

const Row = component(
  'li[row]',
  { inputs: ['row'], template: '{{ kit.shown(id(), title()) }}' },
  class {
    kit = inject(PROPS)().kit
    id = signal(-1)
    title = injectSelector(() => this.kit.titleOf(this.id()))
    set row(id) {
      this.id.set(id)
    }
  },
)

const Early = component(
  'early',
  { template: '' },
  class {
    kit = inject(PROPS)().kit
    dispatch = injectDispatch()
    ngAfterViewInit() {
      this.kit.onMount(this.dispatch)
    }
  },
)

const App = component(
  'app',
  {
    imports: [Row, Early],
    template: `
      <p id="probe">{{ indexed() }}/{{ plain() }}</p>
      <p id="fresh">{{ fresh().count }}</p>
      <button id="count" (click)="dispatch(kit.raised())">{{ count() }}<early /></button>
      <button id="task" (click)="task.run('draft')">{{ task.status() }} {{ task.value() }}</button>
      <p id="stream">{{ latest() }}</p>
      <ul>@for (id of ids(); track id) {<li [row]="id"></li>}</ul>`,
  },
  class {
    props = inject(PROPS)
    kit = this.props().kit
    dispatch = injectDispatch()
    task = injectTask(this.kit.save)
    ids = injectSelector(this.kit.selectIds)
    indexed = injectSelector(() => this.kit.titleOf(this.props().id))
    plain = injectSelector((state) => this.kit.plainTitle(state, this.props().id))
    fresh = injectSelector((state) => ({ count: state.app.count }))
    count = injectSelector(this.kit.selectCount)
    latest = injectObservable(() => this.kit.streams[this.props().id], 'nothing')
  },
)

const Page = component(
  'page',
  {
    template: `<button (click)="page.refetch()">
      {{ kit.describe(page.status(), page.data(), page.error(), page.isFetching(), page.isPreviousData()) }}
    </button>`,
  },
  class {
    props = inject(PROPS)
    kit = this.props().kit
    page = injectQuery(this.kit.query, () => this.kit.argOf(this.props().id), this.kit.options)
  },
)

let starting

/** A zoneless application, in which only signals ask for change detection. */
function start(Root, hostElement, first) {
  const props = signal(first)
  starting = createApplication({
    providers: [
      provideZoneless(),
      { provide: PROPS, useValue: props },
      { provide: ErrorHandler, useValue: { handleError: (error) => first.kit.errors.push(error) } },
      provideStore(() => props().store),
    ],
  }).then((application) => {
    const root = createComponent(Root, { hostElement, environmentInjector: application.injector })
    application.attachView(root.hostView)
    return Object.assign(application, { root })
  })
  return { update: props.set, unmount: () => starting.then(({ root }) => root.destroy()) }
}

async function act(work) {
  await work()
  await (await starting).whenStable()
}

readsQueries('Angular', { act, mount: (element, props) => start(Page, element, props) })
behavesAsABinding('Angular', { act, mount: (element, props) => start(App, element, props) })

it('has streams that work with the async pipe and takeUntilDestroyed', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const heard = []
  const Streams = component(
    'streams',
    { imports: [AsyncPipe], template: '{{ count$ | async }} {{ latest() }}' },
    class {
      count$ = injectStore().select(kit.selectCount)
      latest = injectObservable(kit.streams[0])
      listening = this.count$.pipe(takeUntilDestroyed()).subscribe((count) => heard.push(count))
    },
  )
  const element = document.createElement('main')
  let view
  await act(() => (view = start(Streams, element, { store, kit })))
  await act(() => store.dispatch(kit.raised()) && kit.streams[0].next('news'))
  expect(element.textContent).toBe('1 news')
  await view.unmount()
  store.dispatch(kit.raised())
  expect([heard, kit.streams[0].observed, kit.errors]).toEqual([[0, 1], false, []])
})

it('dispatches and runs a task once from an effect, whatever the subscribers read', async () => {
  const kit = createKit()
  const store = kit.createStore()
  const id = signal(0)
  let effects = 0
  store.subscribe(id)
  const Loader = component(
    'loader',
    { template: '' },
    class {
      dispatch = injectDispatch()
      loading = injectTask(kit.load)
      loader = effect(() => effects++ || [this.dispatch(kit.raised()), this.loading.run('Loaded')])
    },
  )
  await act(() => start(Loader, document.createElement('main'), { store, kit }))
  await act(() => id.set(1))
  expect([effects, kit.errors]).toEqual([1, []])
})

it('throws errors where the signal is read, and a selector recovers', () => {
  const kit = createKit()
  const store = kit.createStore()
  const [title, latest] = runInInjectionContext(Injector.create({ providers: [provideStore(store)] }), () => [
    injectSelector(kit.titleOf(1)),
    injectObservable(kit.streams[0]),
  ])
  store.dispatch(kit.removed(1))
  kit.streams[0].error(new Error('offline'))
  expect(title).toThrow(TypeError)
  expect(latest).toThrow('offline')
  store.dispatch(kit.set({ id: 1, title: 'Back' }))
  expect(title()).toBe('Back')
})

it('says how to provide a store', () => {
  expect(() => runInInjectionContext(Injector.create({ providers: [] }), injectStore)).toThrow(
    'provideStore(store)',
  )
})
