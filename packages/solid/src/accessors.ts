import {
  createSelection,
  type Equals,
  type Latest,
  type MaybeGetter,
  type RegisteredState,
  read,
  type SelectorSource,
  type TaskOf,
  type TaskSignals,
  taskSignals,
  trackTask,
  valueOrThrow,
  watchLatest,
} from '@millrace/binding'
import type { ObservableInput, ObservedValueOf } from '@millrace/observable'
import { type Accessor, createComputed, createMemo, createSignal, onCleanup, untrack } from 'solid-js'
import { useProvided } from './provider.ts'

/**
 * A part of the state, as an accessor. It takes a selector, or an accessor that gives one.
 * @example const card = useSelector(() => byId(props.id))
 */
export function useSelector<Value, State extends RegisteredState = RegisteredState>(
  selector: SelectorSource<State, Value>,
  equals?: Equals<Value>,
): Accessor<Value> {
  const [getStore, queueUpdate] = useProvided()
  const [track, invalidate] = createSignal(undefined, { equals: false })
  const selection = createSelection(() => queueUpdate(invalidate), equals)
  onCleanup(selection.close)
  return createMemo(() => {
    track()
    return selection.read(getStore(), selector)
  })
}

/**
 * A task's `run`, and accessors of where the runs that it has started stand.
 * @example const { run, status, error } = useTask(login)
 */
export function useTask<Payload, Value, Rejected = unknown>(
  task: TaskOf<Payload, Value, Rejected>,
): TaskSignals<Payload, Value, Rejected> {
  const tracker = trackTask(useProvided()[0], task, () => setCurrent(() => tracker.current))
  const [current, setCurrent] = createSignal(tracker.current)
  return taskSignals(current, untrack)
}

/**
 * The latest value of an observable, or `initial` until it has one. Its error goes to an `ErrorBoundary`.
 * @example const online = useObservable(online$, true)
 */
export function useObservable<O extends ObservableInput<unknown>, Initial = undefined>(
  source: MaybeGetter<O>,
  initial?: Initial,
): Accessor<ObservedValueOf<O> | Initial> {
  const [latest, setLatest] = createSignal<Latest>()
  createComputed(() => {
    const stream = read(source)
    setLatest(undefined)
    const subscription = untrack(() => watchLatest(stream, setLatest))
    onCleanup(() => subscription.unsubscribe())
  })
  return createMemo(() => valueOrThrow(latest(), initial) as Initial)
}
