import {
  createSelection,
  type Equals,
  type Latest,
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
import {
  type ComputedRef,
  computed,
  type MaybeRefOrGetter,
  type Ref,
  shallowRef,
  toRaw,
  toValue,
  unref,
  watch,
  watchSyncEffect,
} from 'vue'
import { useStoreGetter } from './plugin.ts'

/**
 * A part of the state, as a ref. It takes a selector, a ref of one, or a getter that gives one.
 * @example const card = useSelector(() => byId(props.id))
 */
export function useSelector<Value, State extends RegisteredState = RegisteredState>(
  selector: SelectorSource<State, Value> | Readonly<Ref<(state: State) => Value>>,
  equals?: Equals<Value>,
): ComputedRef<Value> {
  const getStore = useStoreGetter()
  const version = shallowRef({})
  const selection = createSelection(() => {
    version.value = {}
  }, equals)
  // A server never disposes of a component's scope, but it ends synchronous watchers with the render.
  watchSyncEffect((onCleanup) => onCleanup(selection.close))
  return computed(
    () => version.value && selection.read(getStore(), unref(selector) as SelectorSource<State, Value>),
  )
}

/**
 * A task's `run`, with a ref for each part of its status.
 * @example const saving: TaskRefs<Card, Card> = useTask(save)
 */
export interface TaskRefs<Payload, Value, Rejected = unknown> {
  run: TaskHandle<Payload, Value, Rejected>['run']
  status: ComputedRef<TaskStatus<Value>['status']>
  value: ComputedRef<Value | undefined>
  error: ComputedRef<TaskError | undefined>
}

/**
 * A task's `run`, and refs of where the runs that it has started stand.
 * @example const { run, status, error } = useTask(login)
 */
export function useTask<Payload, Value, Rejected = unknown>(
  task: TaskOf<Payload, Value, Rejected>,
): TaskRefs<Payload, Value, Rejected> {
  const tracker = trackTask(useStoreGetter(), task, () => {
    current.value = tracker.current
  })
  const current = shallowRef(tracker.current)
  const { run, status, value, error } = taskSignals(() => current.value)
  return { run, status: computed(status), value: computed(value), error: computed(error) }
}

/**
 * The latest value of an observable, or `initial` until it has one. Its error is thrown where the ref is read.
 * @example const online = useObservable(online$, true)
 */
export function useObservable<O extends ObservableInput<unknown>, Initial = undefined>(
  source: MaybeRefOrGetter<O>,
  initial?: Initial,
): ComputedRef<ObservedValueOf<O> | Initial> {
  const latest = shallowRef<Latest>()
  watch(
    () => toRaw(toValue(source)),
    (stream, _, onCleanup) => {
      latest.value = undefined
      const subscription = watchLatest(stream, (next) => {
        latest.value = next
      })
      onCleanup(() => subscription.unsubscribe())
    },
    // On a server, Vue ends only the synchronous kind with the render.
    { immediate: true, flush: 'sync' },
  )
  return computed(() => valueOrThrow(latest.value, initial) as Initial)
}
