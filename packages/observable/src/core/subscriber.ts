import { config, reportUnhandled } from './config.ts'
import { noop } from './pipe.ts'
import { Subscription } from './subscription.ts'
import type { ObservableNotification, Observer } from './types.ts'

/** Where a stage sends its end, and the owner of its lifetime. */
export interface Outlet {
  error(error: unknown): void
  complete(): void
  adopt(child: Subscription): void
}

/** The outlet of the last stage. */
export const nowhere: Outlet = { error: reportUnhandled, complete: noop, adopt: noop }

// What a stage does with a value.
const STOPPED = 0
/** Hands it to the handler, which does the rest. */
const HANDLE = 1
/** Passes it on. */
const RELAY = 2
/** Passes on what the handler makes of it and its index. */
export const MAP = 3
/** Passes it on if the handler accepts it and its index. */
export const FILTER = 4
/** Passes on what the handler makes of it, unless that is undefined. */
export const PICK = 5

type Role = typeof STOPPED | typeof HANDLE | typeof RELAY | typeof MAP | typeof FILTER | typeof PICK
type Handler = (value: unknown, index?: number) => unknown

/**
 * What a producer is given: an observer that stops at the first error or completion, and the
 * subscription that tears the producer down.
 * @example new Observable((subscriber: Subscriber<number>) => { subscriber.next(1); subscriber.complete() })
 */
export class Subscriber<T> extends Subscription implements Observer<T> {
  // Every stage of every pipeline is this one class, so property reads stay monomorphic however many
  // operators an app mixes.
  private role: Role
  private index = 0
  private out: Outlet
  private handler: Handler
  private onComplete: (() => void) | undefined
  private onError: ((error: unknown) => void) | undefined
  private onClose: (() => void) | undefined
  /**
   * @internal How it ended, so that a store can tell an effect that died from one that has finished. Operators
   * such as `take(1)`, whose purpose is to end the stream, set `'intended'`.
   */
  ending: [error: unknown] | 'completed' | 'intended' | undefined = undefined

  /** @internal See `stage`. */
  constructor(
    role: Role,
    out: Outlet,
    handler: (value: T, index: number) => unknown,
    onComplete?: () => void,
    onError?: (error: unknown) => void,
    onClose?: () => void,
  ) {
    super()
    this.role = role
    this.out = out
    this.handler = handler as Handler
    this.onComplete = onComplete
    this.onError = onError
    out.adopt(this)
    // Set last: as in RxJS, a stage that is born closed has nothing to report.
    this.onClose = onClose
  }

  /** Sends a value. */
  next(value: T): void {
    if (this.role) this.push(value)
    else this.tooLate({ kind: 'N', value })
  }

  /**
   * @internal
   * `next` for operators. Calls to unknown functions are most of what a pipeline costs, so the value
   * crosses each run of simple stages in this loop, and only the user's own functions are called.
   */
  push(first: T): void {
    let value: unknown = first
    for (let at = this as Subscriber<unknown>; at.role; ) {
      const { role, out } = at
      const handler = at.handler
      try {
        if (role === HANDLE) return void handler(value)
        if (role === MAP) value = handler(value, at.index++)
        else if (role === PICK) {
          value = handler(value)
          if (value === undefined) return
        } else if (role === FILTER && !handler(value, at.index++)) return
      } catch (error) {
        return out.error(error)
      }
      at = out as Subscriber<unknown>
    }
  }

  /** Ends with an error, then tears down. */
  error(error?: unknown): void {
    if (!this.role) return this.tooLate({ kind: 'E', error })
    this.role = STOPPED
    this.ending ??= [error]
    const { out, onError } = this
    try {
      if (onError) attempt(out, onError, error)
      else out.error(error)
    } finally {
      this.unsubscribe()
    }
  }

  /** Ends well, then tears down. */
  complete(): void {
    if (!this.role) return this.tooLate({ kind: 'C' })
    this.role = STOPPED
    this.ending ??= 'completed'
    const { out, onComplete } = this
    try {
      if (onComplete) attempt(out, onComplete, undefined)
      else out.complete()
    } finally {
      this.unsubscribe()
    }
  }

  override unsubscribe(): void {
    if (this.closed) return
    const { onClose } = this
    // A subject drops its closed subscribers lazily; until then they must hold nothing.
    this.role = STOPPED
    this.out = nowhere
    this.handler = noop
    this.onComplete = this.onError = this.onClose = undefined
    super.unsubscribe()
    onClose?.()
  }

  private tooLate(notification: ObservableNotification<T>): void {
    const report = config.onStoppedNotification
    if (report) (config.defer ?? setTimeout)(() => report(notification, this as Subscriber<unknown>))
  }
}

function attempt<T>(out: Outlet, handler: (argument: T) => void, argument: T): void {
  try {
    handler(argument)
  } catch (error) {
    out.error(error)
  }
}

/**
 * One stage of a pipeline, which ends when `out` does. Whatever a handler throws becomes the error of
 * `out`. Completion and errors pass on unless handled; `onClose` runs after the stage's teardown.
 */
export function stage<T>(
  out: Outlet,
  onNext: (value: T) => void,
  onComplete?: () => void,
  onError?: (error: unknown) => void,
  onClose?: () => void,
): Subscriber<T> {
  return new Subscriber(HANDLE, out, onNext, onComplete, onError, onClose)
}

/** A stage that passes values on as they are. */
export function relay<T>(
  out: Subscriber<T>,
  onComplete?: () => void,
  onError?: (error: unknown) => void,
  onClose?: () => void,
): Subscriber<T> {
  return new Subscriber(RELAY, out, noop, onComplete, onError, onClose)
}

/** A stage that waits for one value, leaves, and then calls `then`. */
export function untilValue<T>(out: Outlet, then: () => void, onComplete?: () => void): Subscriber<T> {
  const listener: Subscriber<T> = stage(
    out,
    () => {
      listener.unsubscribe()
      then()
    },
    onComplete,
  )
  return listener
}
