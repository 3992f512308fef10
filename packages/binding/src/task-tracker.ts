import type { Outcome, Store, Task, TaskError } from '@millrace/store'

/**
 * The status of the runs that one component has started. It is pending until all of them have ended.
 * @example const labelOf = ({ status }: TaskStatus<Card>) => (status === 'pending' ? 'Saving…' : 'Save')
 */
export type TaskStatus<Value> =
  | { status: 'idle' | 'pending' | 'cancelled' | 'dropped'; value?: undefined; error?: undefined }
  | { status: 'fulfilled'; value: Value; error?: undefined }
  | { status: 'rejected'; value?: undefined; error: TaskError }

type Run<Payload, Value, Rejected = unknown> = (
  ...payload: undefined extends Payload ? [payload?: Payload] : [payload: Payload]
) => Promise<Outcome<Value, Rejected>>

/** Any task of this payload and value, whatever it needs of its store. */
export type TaskOf<Payload, Value, Rejected = unknown> = Task<Payload, Value, string, never, never, Rejected>

/**
 * A task's `run`, with its status.
 * @example type SaveButtonProps = { saving: TaskHandle<Card, Card> }
 */
export type TaskHandle<Payload, Value, Rejected = unknown> = TaskStatus<Value> & {
  run: Run<Payload, Value, Rejected>
}

export interface TaskTracker<Payload, Value, Rejected = unknown> {
  current: TaskHandle<Payload, Value, Rejected>
}

/** Calls `onChange` whenever `current` has been replaced. */
export function trackTask<Payload, Value, Rejected = unknown>(
  getStore: () => Pick<Store, 'run'>,
  task: TaskOf<Payload, Value, Rejected>,
  onChange: () => void,
): TaskTracker<Payload, Value, Rejected> {
  let started = 0
  let open = 0
  let newest: [number: number, outcome: Outcome<Value, Rejected>] | undefined

  function show(status: TaskStatus<Value>): void {
    tracker.current = { ...status, run }
    onChange()
  }

  const run: Run<Payload, Value, Rejected> = (...payload) => {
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

  const tracker: TaskTracker<Payload, Value, Rejected> = { current: { status: 'idle', run } }
  return tracker
}

/**
 * A task's `run`, with a getter for each part of its status.
 * @example const saving: TaskSignals<Card, Card> = useTask(save)
 */
export interface TaskSignals<Payload, Value, Rejected = unknown> {
  run: Run<Payload, Value, Rejected>
  status(): TaskStatus<Value>['status']
  value(): Value | undefined
  error(): TaskError | undefined
}

/** `untracked` keeps an effect that calls `run` from depending on the status, and so from running it again. */
export function taskSignals<Payload, Value, Rejected = unknown>(
  current: () => TaskHandle<Payload, Value, Rejected>,
  untracked: <Result>(work: () => Result) => Result = (work) => work(),
): TaskSignals<Payload, Value, Rejected> {
  const { run } = untracked(current)
  return {
    run: (...payload) => untracked(() => run(...payload)),
    status: () => current().status,
    value: () => current().value,
    error: () => current().error,
  }
}
