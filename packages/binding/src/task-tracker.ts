import type { Outcome, Store, Task, TaskError } from '@millrace/store'

/** The status of the runs that one component has started. It is pending until all of them have ended. */
export type TaskStatus<Value> =
  | { status: 'idle' | 'pending' | 'cancelled' | 'dropped'; value?: undefined; error?: undefined }
  | { status: 'fulfilled'; value: Value; error?: undefined }
  | { status: 'rejected'; value?: undefined; error: TaskError }

type Run<Payload, Value> = (
  ...payload: undefined extends Payload ? [payload?: Payload] : [payload: Payload]
) => Promise<Outcome<Value>>

/** Any task of this payload and value, whatever it needs of its store. */
export type TaskOf<Payload, Value> = Task<Payload, Value, string, never, never>

/** A task's `run`, with its status. */
export type TaskHandle<Payload, Value> = TaskStatus<Value> & { run: Run<Payload, Value> }

export interface TaskTracker<Payload, Value> {
  current: TaskHandle<Payload, Value>
}

/** Calls `onChange` whenever `current` has been replaced. */
export function trackTask<Payload, Value>(
  getStore: () => Pick<Store, 'run'>,
  task: TaskOf<Payload, Value>,
  onChange: () => void,
): TaskTracker<Payload, Value> {
  let started = 0
  let open = 0
  let newest: [number: number, outcome: Outcome<Value>] | undefined

  function show(status: TaskStatus<Value>): void {
    tracker.current = { ...status, run }
    onChange()
  }

  const run: Run<Payload, Value> = (...payload) => {
    const ended = getStore().run(task, ...(payload as [never]))
    const number = ++started
    if (!open++) show({ status: 'pending' })
    return ended.then((outcome) => {
      // The `dropped` outcome of a second click must not hide the outcome of the first click.
      const rank = outcome.status === 'dropped' ? 0 : number
      if (!newest || rank > newest[0]) newest = [rank, outcome]
      if (--open) return outcome
      const [, shown] = newest
      newest = undefined
      show(shown)
      return outcome
    })
  }

  const tracker: TaskTracker<Payload, Value> = { current: { status: 'idle', run } }
  return tracker
}

/** A task's `run`, with a getter for each part of its status. */
export interface TaskSignals<Payload, Value> {
  run: Run<Payload, Value>
  status(): TaskStatus<Value>['status']
  value(): Value | undefined
  error(): TaskError | undefined
}

/** `untracked` keeps an effect that calls `run` from depending on the status, and so from running it again. */
export function taskSignals<Payload, Value>(
  current: () => TaskHandle<Payload, Value>,
  untracked: <Result>(work: () => Result) => Result = (work) => work(),
): TaskSignals<Payload, Value> {
  const { run } = untracked(current)
  return {
    run: (...payload) => untracked(() => run(...payload)),
    status: () => current().status,
    value: () => current().value,
    error: () => current().error,
  }
}
