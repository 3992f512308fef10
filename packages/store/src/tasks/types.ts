import type { Observable } from '@millrace/observable'
import type { Action } from 'redux'
import type { ActionKind, PayloadAction } from '../actions/action.ts'
import type { FieldOf, PayloadArguments } from '../actions/create-action.ts'
import type { Creator } from '../actions/creator.ts'
import type { Effect } from '../effects/types.ts'
import type { Rejection } from './task-errors.ts'

/** What happens to a request that comes while another runs. */
export type Concurrency = 'merge' | 'concat' | 'switch' | 'exhaust' | 'join' | 'latest'

/**
 * What a task's `run` is given. Annotate it with the state and dependencies that the task needs.
 * @example
 * createTask('cards/save', {
 *   run: (card: Card, { dependencies, signal }: TaskContext<State, { api: Api }>) =>
 *     dependencies.api.save(card, signal),
 * })
 */
export interface TaskContext<State = unknown, Dependencies = unknown, Rejected = unknown> {
  /** Aborts when this try is superseded, cancelled or out of time. */
  readonly signal: AbortSignal
  /** The same in every try, so a server can use it to apply a retried write once. */
  readonly requestId: string
  /** The live state. */
  getState(): State
  /** For progress and the like. It does nothing once the signal has aborted. */
  dispatch(action: Action): void
  /**
   * Return or throw its result to end the request as `rejected`, with `value` as the `payload` and with no retry.
   * The payload's type is inferred from a return. For a throw, name it as the third type argument of `TaskContext`.
   * @example if (response.status === 422) return rejectWithValue<FieldErrors>(await response.json())
   */
  rejectWithValue<Value extends Rejected>(value: Value): Rejection<Value>
  readonly dependencies: Dependencies
}

/** How a task tries again. */
export interface RetryOptions {
  /** The most tries after the first. */
  count: number
  /** Milliseconds before each retry, which count from 1. By default 1 s, doubling up to 30 s. */
  delay?: number | ((retry: number, error: TaskError) => number)
  /** Whether an error is worth another try; all are by default. */
  when?: (error: TaskError) => boolean
}

/** The options of `createTask`. */
export interface TaskOptions<
  Payload,
  Result,
  State = unknown,
  Dependencies = unknown,
  Rejected = unknown,
  KeyPayload = Payload,
> {
  /** The work. It returns a value, a promise, or an observable whose last value is the result. */
  run: (payload: Payload, context: TaskContext<State, Dependencies, Rejected>) => Result
  /**
   * `'merge'`, the default, runs all at once. `'concat'` queues, `'switch'` cancels the older run,
   * `'exhaust'` drops the newer request, and `'latest'` keeps only the newest one waiting. `'join'` is like
   * `'exhaust'`, but `store.run` gives the newer caller the outcome of the run in flight.
   */
  concurrency?: Concurrency
  /** Makes `concurrency` hold within each key. Annotate its payload, or write it after `run`. */
  key?: (payload: KeyPayload) => unknown
  /** The most runs at once, over all keys. */
  limit?: number
  /** The number of retries, or how to make them. */
  retry?: number | RetryOptions
  /** Milliseconds for one try. */
  timeout?: number
  /** Actions that cancel all running and waiting requests. */
  cancelOn?: readonly (ActionKind | string)[]
  /** Fields of the payload that only `run` may see. */
  secret?: readonly FieldOf<NoInfer<Payload>>[]
  /** Keeps `settled()` from waiting for it. */
  background?: boolean
}

/** The value that a task is fulfilled with, given what its `run` returns. */
export type ValueOf<Result> = Exclude<Settled<Result>, Rejection>

/** The payload of its `rejected` action: the annotated type, or else what `run` returns from `rejectWithValue`. */
export type RejectedOf<Result, Annotated> = unknown extends Annotated
  ? [Extract<Settled<Result>, Rejection>] extends [never]
    ? unknown
    : 0 extends 1 & Settled<Result>
      ? unknown
      : Extract<Settled<Result>, Rejection>['payload']
  : Annotated

type Settled<Result> =
  Result extends Observable<infer Value>
    ? Value
    : Result extends {
          subscribe: unknown
          forEach(next: (value: infer Value) => void, ...rest: never[]): unknown
        }
      ? Value
      : Awaited<Result>

/**
 * How a request ended.
 * @example
 * const outcome: Outcome<Card> = await store.run(save, card)
 * if (outcome.status === 'rejected') console.log(outcome.error.message)
 */
export type Outcome<Value, Rejected = unknown> =
  | { status: 'fulfilled'; value: Value }
  /** `payload` is what `run` gave to `rejectWithValue`, if it called that. */
  | { status: 'rejected'; error: TaskError; payload?: Rejected }
  | { status: 'cancelled' }
  | { status: 'dropped' }

/**
 * An error as plain data.
 * @example const initialState: { error?: SerializedError } = {}
 */
export interface SerializedError {
  name: string
  message: string
  code?: string | number
  status?: string | number
}

/**
 * What a run threw, or an Error around that if it was none.
 * @example const isWorthRetrying = (error: TaskError) => error.status !== 404
 */
export type TaskError = Error & Pick<SerializedError, 'code' | 'status'>

/**
 * Ties an action to its request. `arg` is the request's payload, with secrets masked.
 * @example const cardIdOf = (meta: TaskMeta<Card>) => meta.arg.id
 */
export interface TaskMeta<Payload> {
  requestId: string
  arg: Payload
}

type StatusCreator<Payload, Type extends string> = Creator<
  [requestId: string, arg: Payload],
  { type: Type; meta: TaskMeta<Payload> }
>

/**
 * What `createTask` returns: the creator of its requests, and the effect that runs them.
 * @example const saveAll = (task: Task<Card, Card>, list: Card[]) => list.map((card) => store.run(task, card))
 */
export interface Task<
  Payload = void,
  Value = unknown,
  Type extends string = string,
  State = unknown,
  Dependencies = unknown,
  Rejected = unknown,
> extends Creator<PayloadArguments<Payload>, PayloadAction<Payload, Type> & { meta?: { requestId: string } }>,
    Effect<State, Dependencies> {
  readonly name: Type
  /** @internal The option of that name. */
  readonly key?: ((payload: never) => unknown) | undefined
  /** A run has begun. A request that waits is not pending yet. */
  readonly pending: StatusCreator<Payload, `${Type}/pending`>
  readonly fulfilled: Creator<
    [value: Value, requestId: string, arg: Payload],
    { type: `${Type}/fulfilled`; payload: Value; meta: TaskMeta<Payload> }
  >
  readonly rejected: Creator<
    [error: unknown, requestId: string, arg: Payload, payload?: unknown],
    { type: `${Type}/rejected`; error: SerializedError; payload?: Rejected; meta: TaskMeta<Payload> }
  >
  /** Ended by `cancel`, `cancelOn`, a signal, `resetStore`, a newer request under `'switch'`, or the task's removal. */
  readonly cancelled: StatusCreator<Payload, `${Type}/cancelled`>
  /** Turned away by `'exhaust'`, `'join'` or `'latest'` without having run. */
  readonly dropped: StatusCreator<Payload, `${Type}/dropped`>
  /**
   * An action that cancels the running and waiting requests of one `key`, or all of them.
   * @example store.dispatch(upload.cancel(file.name))
   */
  readonly cancel: Creator<[key?: unknown], { type: `${Type}/cancelRequested`; payload: unknown }>
}
