import {
  type Equals,
  type RegisteredState,
  type TaskHandle,
  type TaskOf,
  type TaskStatus,
  trackTask,
} from '@millrace/binding'
import { from, type ObservableInput, type ObservedValueOf } from '@millrace/observable'
import { tick, untrack } from 'svelte'
import { type Readable, readable, writable } from 'svelte/store'
import { useStore, useStoreGetter } from './context.ts'

/**
 * A part of the state, for `$value`. Wrap it in `$derived` if the selector depends on a prop.
 * @example const card = $derived(useSelector(byId(id)))
 */
export function useSelector<Value, State extends RegisteredState = RegisteredState>(
  selector: (state: State) => Value,
  equals: Equals<Value> = Object.is,
): Readable<Value> {
  const store = useStore()
  const select = (): Value => selector(store.getState() as State)
  try {
    // Svelte subscribes untracked, so this is how a `$derived` learns of the props that the selector reads.
    select()
  } catch {
    // It throws again if the value is ever read.
  }
  return readable<Value>(undefined, (set) => {
    let last = select()
    let isWanted = true

    function update(): void {
      const value = select()
      if (equals(last, value)) return
      last = value
      set(value)
    }

    set(last)
    const unsubscribe = store.subscribe(
      () => {
        try {
          update()
        } catch {
          // A deleted row's selector may throw. It is an error only if its component outlasts the update.
          void tick().then(() => isWanted && update())
        }
      },
      selector as (state: unknown) => Value,
    )
    return () => {
      isWanted = false
      unsubscribe()
    }
  })
}

/**
 * A store of a task's status. `run` is beside `subscribe` and not in the value: an effect that read `$saving`
 * to start a run would start another at each change of status.
 * @example const saving: TaskStore<Card, Card> = useTask(save)
 */
export interface TaskStore<Payload, Value, Rejected = unknown> extends Readable<TaskStatus<Value>> {
  run: TaskHandle<Payload, Value, Rejected>['run']
}

/**
 * A task's `run`, and where the runs that it has started stand.
 * @example const saving = useTask(save) // saving.run(card), $saving.status
 */
export function useTask<Payload, Value, Rejected = unknown>(
  task: TaskOf<Payload, Value, Rejected>,
): TaskStore<Payload, Value, Rejected> {
  const tracker = trackTask(useStoreGetter(), task, () => set(tracker.current))
  const { subscribe, set } = writable(tracker.current)
  return { subscribe, run: (...payload) => untrack(() => tracker.current.run(...payload)) }
}

/**
 * The latest value of an observable, or `initial` until it has one. Its error is reported as uncaught.
 * @example const online = useObservable(online$, true)
 */
export function useObservable<O extends ObservableInput<unknown>, Initial = undefined>(
  source: O,
  initial?: Initial,
): Readable<ObservedValueOf<O> | Initial> {
  return readable<ObservedValueOf<O> | Initial>(initial, (set) => {
    const subscription = from(source).subscribe(set)
    return () => subscription.unsubscribe()
  })
}
