import { createSlice, createTask, shallowEqual } from 'millrace'
import * as angular from 'millrace/angular'
import { map, of } from 'millrace/observable'
import * as preact from 'millrace/preact'
import * as react from 'millrace/react'
import * as solid from 'millrace/solid'
import * as svelte from 'millrace/svelte'
import * as vue from 'millrace/vue'
import * as rx from 'rxjs'
import { get } from 'svelte/store'
import { computed } from 'vue'
import { exactly } from './exactly.js'

// The manual's page on frameworks registers a store whose state is { counter: number }.
const { selectSlice } = createSlice({ name: 'name', initialState: 'text', reducers: {} })
const save = createTask('save', { run: async (id: number) => `${id}` })

exactly<number>()(react.useSelector((state) => state.counter))
exactly<number>()(preact.useSelector((state) => state.counter))
exactly<number>()(vue.useSelector((state) => state.counter).value)
exactly<number>()(get(svelte.useSelector((state) => state.counter)))
exactly<number>()(solid.useSelector((state) => state.counter)())
exactly<number[]>()(angular.injectSelector((state) => [state.counter], shallowEqual)())
// @ts-expect-error: the store has no such slice
react.useSelector((state) => state.missing)

exactly<string>()(vue.useSelector(selectSlice).value)
exactly<string>()(vue.useSelector(() => selectSlice).value)
exactly<string>()(vue.useSelector(computed(() => selectSlice)).value)
exactly<string>()(solid.useSelector(() => selectSlice)())
exactly<string>()(angular.injectSelector(() => selectSlice)())

exactly<string | undefined>()(react.useTask(save).value)
exactly<string | undefined>()(vue.useTask(save).value.value)
exactly<string | undefined>()(angular.injectTask(save).value())
// @ts-expect-error: it takes a number
solid.useTask(save).run('1')
// @ts-expect-error: an effect that read the status to get at `run` would run the task without end
get(svelte.useTask(save)).run(1)

// An app that emits declarations must be able to name these.
exactly<react.TaskHandle<number, string>>()(react.useTask(save))
exactly<preact.TaskHandle<number, string>>()(preact.useTask(save))
exactly<vue.TaskRefs<number, string>>()(vue.useTask(save))
exactly<svelte.TaskStore<number, string>>()(svelte.useTask(save))
exactly<svelte.TaskStatus<string>>()(get(svelte.useTask(save)))
exactly<solid.TaskSignals<number, string>>()(solid.useTask(save))
exactly<angular.TaskSignals<number, string>>()(angular.injectTask(save))

exactly<number | undefined>()(react.useObservable(of(1)))
exactly<number | null>()(preact.useObservable(rx.of(1), null))
exactly<number>()(vue.useObservable(() => of(1), 0 as number).value)
exactly<number | undefined>()(solid.useObservable(() => of(1))())
exactly<number | undefined>()(angular.injectObservable(of(1))())

of(1)
  .pipe(
    rx.map((n) => n.toFixed()),
    map((text) => text.length),
    rx.debounceTime(1),
  )
  .subscribe((length) => exactly<number>()(length))
// @ts-expect-error: these are numbers
of(1).pipe(rx.map((text: string) => text))
