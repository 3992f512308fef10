import { type EnvironmentProviders, Injectable, inject, type Provider, type Signal } from '@angular/core'
import { toSignal } from '@angular/core/rxjs-interop'
import { createSlice, createStore, createTask, type TaskContext } from 'millrace'
import { injectStore, provideFeature, provideStore, provideStoreFactory } from 'millrace/angular'
import * as rx from 'rxjs'
import { exactly } from './exactly.js'

@Injectable()
class Api {
  titles = (): rx.Observable<string[]> => rx.of([])
}

const books = createSlice({ name: 'books', initialState: [''], reducers: {} })
const ping = createTask('ping', { run: () => 'pong' })
const load = createTask('load', {
  run: (_: undefined, { dependencies }: TaskContext<unknown, { api: Api }>) => dependencies.api.titles(),
})
const createAppStore = () =>
  createStore({ slices: [books], effects: [load], dependencies: { api: inject(Api) } })

exactly<Provider>()(provideStore(createAppStore()))
exactly<EnvironmentProviders>()(provideStoreFactory(createAppStore))
// @ts-expect-error: this is a store, not a factory
provideStoreFactory(createAppStore())
// @ts-expect-error: the store is needed at once
provideStoreFactory(async () => createAppStore())

// A task's value is that of its RxJS observable.
declare const loaded: ReturnType<typeof load.fulfilled>
exactly<string[]>()(loaded.payload)

// The manual's page on frameworks registers a store with { counter: number } and no dependencies.
provideFeature({ slices: [books], effects: [ping] })
provideFeature(() => ({ effects: [ping] }))
// @ts-expect-error: the registered store has no `api`
provideFeature({ effects: [load] })
// @ts-expect-error: a slice goes in `slices`
provideFeature(books)

exactly<Signal<number | undefined>>()(toSignal(injectStore().select((state) => state.counter)))
