import type { Observable } from '@millrace/observable'
import type { Action } from 'redux'
import type { ActionKind, PayloadAction } from '../actions/action.ts'
import type { Creator, FieldOf, PayloadArguments } from '../actions/create-action.ts'
import type { Effect } from '../effects/types.ts'

/** What happens to a request that comes while another runs. */
export type Concurrency = 'merge' | 'concat' | 'switch' | 'exhaust' | 'latest'

/**
 * What a task's `run` is given. Annotate it with the state and dependencies that the task needs.
 * @example run: (card: Card, { dependencies, signal }: TaskContext<unknown, { api: Api }>) => …
 */
export interface TaskContext<State = unknown, Dependencies = unknown> {
  /** Aborts when this try is superseded, cancelled or out of time. */
  readonly signal: AbortSignal
  /** The same in every try, so a server can use it to apply a retried write once. */
  readonly requestId: string
  /** The live state. */
  getState(): State
  /** For progress and the like. It does nothing once the signal has aborted. */
  dispatch(action: Action): void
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
export interface TaskOptions<Payload, Result, State = unknown, Dependencies = unknown> {
  /** The work. It returns a value, a promise, or an observable whose last value is the result. */
  run: (payload: Payload, context: TaskContext<State, Dependencies>) => Result
  /**
   * `'merge'`, the default, runs all at once. `'concat'` queues, `'switch'` cancels the older run,
   * `'exhaust'` drops the newer request, and `'latest'` keeps only the newest one waiting.
   */
  concurrency?: Concurrency
  /** Makes `concurrency` hold within each key. Annotate its payload, or write it after `run`. */
  key?: (payload: NoInfer<Payload>) => unknown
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

/** The value that a task ends with, given what its `run` returns. */
export type ValueOf<Result> =
  Result extends Observable<infer Value>
    ? Value
    : Result extends {
          subscribe: unknown
          forEach(next: (value: infer Value) => void, ...rest: never[]): unknown
        }
      ? Value
      : Awaited<Result>

/** How a request ended. */
export type Outcome<Value> =
  | { status: 'fulfilled'; value: Value }
  | { status: 'rejected'; error: TaskError }
  | { status: 'cancelled' }
  | { status: 'dropped' }

/** An error as plain data. */
export interface SerializedError {
  name: string
  message: string
  code?: string | number
  status?: string | number
}

/** What a run threw, or an Error around that if it was none. */
export type TaskError = Error & Pick<SerializedError, 'code' | 'status'>

/** Ties an action to its request. `arg` is the request's payload, with secrets masked. */
export interface TaskMeta<Payload> {
  requestId: string
  arg: Payload
}

type StatusCreator<Payload, Type extends string> = Creator<
  [requestId: string, arg: Payload],
  { type: Type; meta: TaskMeta<Payload> }
>

/** What `createTask` returns: the creator of its requests, and the effect that runs them. */
export interface Task<
  Payload = void,
  Value = unknown,
  Type extends string = string,
  State = unknown,
  Dependencies = unknown,
> extends Creator<PayloadArguments<Payload>, PayloadAction<Payload, Type> & { meta?: { requestId: string } }>,
    Effect<State, Dependencies> {
  readonly name: Type
  /** A run has begun. A request that waits is not pending yet. */
  readonly pending: StatusCreator<Payload, `${Type}/pending`>
  readonly fulfilled: Creator<
    [value: Value, requestId: string, arg: Payload],
    { type: `${Type}/fulfilled`; payload: Value; meta: TaskMeta<Payload> }
  >
  readonly rejected: Creator<
    [error: unknown, requestId: string, arg: Payload],
    { type: `${Type}/rejected`; error: SerializedError; meta: TaskMeta<Payload> }
  >
  /** Ended by `cancelOn`, by a newer request under `'switch'`, or by the task's removal. */
  readonly cancelled: StatusCreator<Payload, `${Type}/cancelled`>
  /** Turned away by `'exhaust'` or `'latest'` without having run. */
  readonly dropped: StatusCreator<Payload, `${Type}/dropped`>
}
