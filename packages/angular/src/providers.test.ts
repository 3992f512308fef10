import '@angular/compiler'
import {
  createEnvironmentInjector,
  InjectionToken,
  Injector,
  inject,
  runInInjectionContext,
} from '@angular/core'
import { defer, of } from '@millrace/observable'
import { createEffect, createSlice, createStore, createTask } from '@millrace/store'
import { describe, expect, it, vi } from 'vitest'
import {
  injectDispatch,
  injectSelector,
  injectStore,
  provideFeature,
  provideStore,
  provideStoreFactory,
} from './index.ts'

const USER = new InjectionToken('user')
const counter = createSlice({ name: 'counter', initialState: 0, reducers: { raised: (count) => count + 1 } })
const createCounterStore = () => createStore({ slices: [counter] })
const injectorOf = (providers, parent = Injector.NULL) => createEnvironmentInjector(providers, parent)
const storeOf = (injector) => runInInjectionContext(injector, injectStore)

describe('provideStoreFactory', () => {
  it('gives each request its own store and services, from one list of providers', async () => {
    const whoAmI = createTask('whoAmI', { run: (_, { dependencies }) => dependencies.user })
    const shared = provideStoreFactory(() =>
      createStore({ slices: [counter], effects: [whoAmI], dependencies: { user: inject(USER) } }),
    )
    const [ada, bob] = ['Ada', 'Bob'].map((user) => injectorOf([shared, { provide: USER, useValue: user }]))
    storeOf(ada).dispatch(counter.actions.raised())

    expect([storeOf(ada).getState(), storeOf(bob).getState()]).toEqual([{ counter: 1 }, { counter: 0 }])
    expect((await storeOf(ada).run(whoAmI)).value).toBe('Ada')
    expect((await storeOf(bob).run(whoAmI)).value).toBe('Bob')
  })

  it('creates the store once, before anything injects it', () => {
    const factory = vi.fn(createCounterStore)
    const app = injectorOf([provideStoreFactory(factory)])
    expect(factory).toHaveBeenCalledOnce()
    expect(storeOf(injectorOf([], app))).toBe(storeOf(app))
    expect(factory).toHaveBeenCalledOnce()
  })

  it('disposes of the store with its own injector, and of no store that provideStore was given', () => {
    const given = createCounterStore()
    const app = injectorOf([provideStoreFactory(createCounterStore)])
    const route = injectorOf([], app)
    const ended = []
    storeOf(route).state$.subscribe({ complete: () => ended.push('created') })
    given.state$.subscribe({ complete: () => ended.push('given') })

    route.destroy()
    injectorOf([provideStore(given)]).destroy()
    expect(ended).toEqual([])
    app.destroy()
    expect(ended).toEqual(['created'])
  })

  it('lets the store depend on a service that selects and dispatches', () => {
    const SERVICE = new InjectionToken('service')
    const app = injectorOf([
      provideStoreFactory(() => createStore({ slices: [counter], dependencies: inject(SERVICE) })),
      {
        provide: SERVICE,
        useFactory: () => ({ count: injectSelector(counter.selectSlice), dispatch: injectDispatch() }),
      },
    ])
    app.get(SERVICE).dispatch(counter.actions.raised())
    expect(app.get(SERVICE).count()).toBe(1)
  })

  it('explains a start-up effect that needs the store, and the fix works', () => {
    const errors = []
    const factory = (effects) => () => {
      const injector = inject(Injector)
      // An HTTP interceptor runs in the application's injection context like this.
      const request = () => storeOf(injector) && of(counter.actions.raised())
      const onError = (error) => errors.push(error.message)
      return createStore({ slices: [counter], effects, dependencies: { request }, onError })
    }
    const start = createEffect('start', ({ dependencies }) => defer(dependencies.request))

    const fixed = injectorOf([provideStoreFactory(factory([])), provideFeature({ effects: [start] })])
    expect([storeOf(fixed).getState(), errors]).toEqual([{ counter: 1 }, []])
    injectorOf([provideStoreFactory(factory([start]))])
    expect(errors).toEqual([expect.stringMatching(/while its factory was running.*provideFeature/)])
  })

  it('refuses a store, and a function that returns none', () => {
    expect(() => provideStoreFactory(createCounterStore())).toThrow('use provideStore(store)')
    for (const factory of [() => {}, async () => createCounterStore()]) {
      expect(() => injectorOf([provideStoreFactory(factory)])).toThrow('returned no store')
    }
  })
})

describe('provideFeature', () => {
  const search = createSlice({ name: 'search', initialState: 'all', reducers: {} })

  it('adds to the parent’s store, and keeps the state when the route’s injector is created again', () => {
    const store = createStore({ slices: [search] })
    const app = injectorOf([provideStore(store)])
    const providers = [provideFeature({ slices: [counter] })]
    expect(store.getState()).toEqual({ search: 'all' })

    const route = injectorOf(providers, app)
    store.dispatch(counter.actions.raised())
    route.destroy()
    injectorOf(providers, app)
    expect(store.getState()).toEqual({ search: 'all', counter: 1 })
  })

  it('calls a function in the route’s injection context', async () => {
    const createGreet = (user) => createTask('greet', { run: () => `Hello, ${user}` })
    let greet
    const feature = provideFeature(() => ({ effects: [(greet = createGreet(inject(USER)))] }))
    const app = injectorOf([provideStoreFactory(createCounterStore)])
    injectorOf([feature, { provide: USER, useValue: 'Ada' }], app)
    expect((await storeOf(app).run(greet)).value).toBe('Hello, Ada')
  })

  it('may come before the store in the providers', () => {
    const app = injectorOf([provideFeature({ slices: [search] }), provideStoreFactory(createCounterStore)])
    expect(storeOf(app).getState()).toEqual({ counter: 0, search: 'all' })
  })

  it('says what is missing', () => {
    expect(() => injectorOf([provideFeature({ slices: [search] })])).toThrow('found no store')
    for (const feature of [search, [search], undefined]) {
      const providers = [provideStoreFactory(createCounterStore), provideFeature(feature)]
      expect(() => injectorOf(providers)).toThrow('Pass { slices: [slice], effects: [task] }')
    }
  })
})
