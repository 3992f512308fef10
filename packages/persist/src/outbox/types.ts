import type { Observable } from '@millrace/observable'
import type { Plugin, SerializedError, TaskError } from '@millrace/store'
import type { PersistOptions } from '../types.ts'

/** The options of `outbox`. */
export interface OutboxOptions<State = unknown> {
  /** The name of the queue. Tabs that give the same key share one queue. */
  key: string
  /** As for `persist`. If undefined, the tasks run as usual. That is reported, except on a server. */
  storage: PersistOptions['storage']
  /** The tasks whose requests are stored. Give the name of a task that is loaded late. */
  tasks: readonly ({ readonly type: string; readonly fulfilled: unknown } | string)[]
  /**
   * The id of the user who is logged in. A request is shown and sent only while this gives the id that it was made under.
   * `state` is `unknown`, so annotate it, or read it with a slice's `selectSlice`.
   * @example owner: (state: StateOf<[typeof auth]>) => state.auth.user?.id
   */
  owner?: (state: State) => string | number | null | undefined
  retry?: {
    /** Whether to try again. Return undefined for the default: network errors, timeouts, 408, 429 and 5xx. */
    when?: (error: TaskError) => boolean | undefined
    /** Milliseconds before each retry, which count from 1. By default up to 1 s, doubling up to 30 s. */
    delay?: number | ((retry: number, error: TaskError) => number)
  }
  /** Delays showing and sending until it settles, for a server-rendered page that hydrates late. */
  after?: PromiseLike<unknown>
}

/**
 * A request in the outbox. It has the shape of an action, so `task.match(request)` gives its payload a type.
 * @example const isSave = (request: OutboxRequest) => request.type === save.type
 */
export interface OutboxRequest {
  /** Its `requestId`. */
  readonly id: string
  readonly type: string
  readonly payload: unknown
}

/**
 * A request that has ended as `rejected`, and is kept until the app retries or discards it.
 * @example const explain = (request: FailedRequest) => `${request.type} failed: ${request.error.message}`
 */
export interface FailedRequest extends OutboxRequest {
  readonly error: SerializedError
  /** What `run` gave to `rejectWithValue`. */
  readonly rejectedWith?: unknown
}

/**
 * What the outbox is doing, and the current owner's requests, oldest first.
 * @example const labelOf = ({ status, waiting }: OutboxStatus) => `${status}, ${waiting.length} changes waiting`
 */
export interface OutboxStatus {
  /** `'paused'` follows a 401, `'blocked'` waits for a task that is not loaded, and `'off'` has no storage, as on a server. */
  readonly status: 'loading' | 'idle' | 'sending' | 'offline' | 'retrying' | 'paused' | 'blocked' | 'off'
  /** The requests that have not ended, including the one that is being sent. */
  readonly waiting: readonly OutboxRequest[]
  readonly failed: readonly FailedRequest[]
  /** The requests whose task this store does not have. */
  readonly unknown: readonly OutboxRequest[]
  /** The stored items that cannot be read. `discard(id)` removes one. */
  readonly damaged: readonly { readonly id: string; readonly error: Error }[]
  /** Why it is `'retrying'` or `'paused'`. */
  readonly error: SerializedError | undefined
  /** Set while the storage is missing or cannot be read, or a request is not stored and would be lost by a reload. */
  readonly storageError: Error | undefined
}

/**
 * What `outbox` returns: a plugin for one store.
 * @example const whenStored = (writes: Outbox) => writes.flush()
 */
export interface Outbox<State = unknown> extends Plugin<State> {
  /** Resolves when the stored requests are in the state, or reading them has failed. */
  readonly ready: Promise<void>
  /** Emits the current status, then each change. */
  readonly status$: Observable<OutboxStatus>
  /** Resolves once all requests so far are stored, and rejects if they cannot be. It does not wait for the server. */
  flush(): Promise<void>
  /** Sends now, in whichever tab: after a 401, or without waiting for the next retry. */
  resume(): void
  /** Puts a failed request at the end of the queue, with the same `requestId`. Returns false if there is none of this id. */
  retry(id: string): boolean
  /** Removes a request or a damaged item. A waiting request ends as `cancelled`. Returns false if there is none of this id. */
  discard(id: string): boolean
}
