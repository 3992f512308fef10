import { computed, DestroyRef, effect, inject, type Signal, signal, untracked } from '@angular/core'
import {
  createSelection,
  type Equals,
  type Latest,
  type MaybeGetter,
  type RegisteredState,
  type SelectorSource,
  type TaskHandle,
  type TaskOf,
  type TaskStatus,
  taskSignals,
  trackTask,
  valueOrThrow,
  watchLatest,
} from '@millrace/binding'
import type { ObservableInput, ObservedValueOf } from '@millrace/observable'
import type { TaskError } from '@millrace/store'
import { injectStoreGetter } from './provider.ts'

/**
 * A part of the state, as a signal. It takes a selector, or a function that gives one and may read inputs.
 * @example
 * import { input } from '@angular/core'
 *
 * class Row {
 *   readonly id = input.required<string>()
 *   readonly card = injectSelector(() => byId(this.id()))
 * }
 */
export function injectSelector<Value, State extends RegisteredState = RegisteredState>(
  selector: SelectorSource<State, Value>,
  equals?: Equals<Value>,
): Signal<Value> {
  const getStore = injectStoreGetter()
  const version = signal({})
  const selection = createSelection(() => untracked(() => version.set({})), equals)
  inject(DestroyRef).onDestroy(selection.close)
  return computed(() => version() && selection.read(getStore(), selector))
}

/**
 * A task's `run`, with a signal for each part of its status.
 * @example const saving: TaskSignals<Card, Card> = injectTask(save)
 */
export interface TaskSignals<Payload, Value, Rejected = unknown> {
  run: TaskHandle<Payload, Value, Rejected>['run']
  status: Signal<TaskStatus<Value>['status']>
  value: Signal<Value | undefined>
  error: Signal<TaskError | undefined>
}

/**
 * A task's `run`, and signals of where the runs that it has started stand.
 * @example class LoginForm { readonly login = injectTask(login) } // login.run(form), login.status()
 */
export function injectTask<Payload, Value, Rejected = unknown>(
  task: TaskOf<Payload, Value, Rejected>,
): TaskSignals<Payload, Value, Rejected> {
  const tracker = trackTask(injectStoreGetter(), task, () => current.set(tracker.current))
  const current = signal(tracker.current)
  const { run, status, value, error } = taskSignals(current, untracked)
  return { run, status: computed(status), value: computed(value), error: computed(error) }
}

/**
 * The latest value of an observable, or `initial` until it has one. Its error is thrown where the signal is
 * read. A function that gives the observable may read inputs, and is first called in change detection.
 * @example class Banner { readonly online = injectObservable(online$, true) }
 */
export function injectObservable<O extends ObservableInput<unknown>, Initial = undefined>(
  source: MaybeGetter<O>,
  initial?: Initial,
): Signal<ObservedValueOf<O> | Initial> {
  const latest = signal<Latest>(undefined)

  function follow(stream: O): () => void {
    latest.set(undefined)
    const subscription = watchLatest(stream, (next) => untracked(() => latest.set(next)))
    return () => subscription.unsubscribe()
  }

  if (typeof source !== 'function') inject(DestroyRef).onDestroy(follow(source))
  else {
    effect((onCleanup) => {
      const stream = source()
      onCleanup(untracked(() => follow(stream)))
    })
  }
  return computed(() => valueOrThrow(latest(), initial) as Initial)
}
