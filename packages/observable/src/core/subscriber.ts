import { config, reportUnhandled } from './config.ts'
import { Subscription } from './subscription.ts'
import type { ObservableNotification, Observer } from './types.ts'

/** Where a stage sends its end, and the owner of its lifetime. */
export interface Outlet {
  error(error: unknown): void
  complete(): void
  adopt(child: Subscription): void
}

function ignore(): void {}

/** The outlet of the last stage. */
export const nowhere: Outlet = { error: reportUnhandled, complete: ignore, adopt: ignore }

/**
 * What a producer is given: an observer that stops at the first error or completion, and the
 * subscription that tears the producer down.
 * @example new Observable<number>((subscriber) => { subscriber.next(1); subscriber.complete() })
 */
export class Subscriber<T> extends Subscription implements Observer<T> {
  /**
   * @internal
   * Every stage of every pipeline is this one class, and differs only in its closures. Property
   * reads thus stay monomorphic however many operators an app mixes, and a value crosses a stage in
   * one call. Stopping swaps the closure, so that call needs no check.
   */
  push: (value: T) => void
  private out: Outlet
  private onComplete: (() => void) | undefined
  private onError: ((error: unknown) => void) | undefined
  private onClose: (() => void) | undefined

  /** @internal `push` must not throw; `stage` makes one that does not. */
  constructor(
    out: Outlet,
    push: (value: T) => void,
    onComplete?: () => void,
    onError?: (error: unknown) => void,
    onClose?: () => void,
  ) {
    super()
    this.push = push
    this.out = out
    this.onComplete = onComplete
    this.onError = onError
    out.adopt(this)
    // Set last: as in RxJS, a stage that is born closed has nothing to report.
    this.onClose = onClose
  }

  /** Sends a value. */
  next(value: T): void {
    if (this.push !== ignore) this.push(value)
    else this.tooLate({ kind: 'N', value })
  }

  /** Ends with an error, then tears down. */
  error(error?: unknown): void {
    if (this.push === ignore) return this.tooLate({ kind: 'E', error })
    this.push = ignore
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
    if (this.push === ignore) return this.tooLate({ kind: 'C' })
    this.push = ignore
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
    this.push = ignore
    this.out = nowhere
    this.onComplete = this.onError = this.onClose = undefined
    super.unsubscribe()
    onClose?.()
  }

  private tooLate(notification: ObservableNotification<T>): void {
    const report = config.onStoppedNotification
    if (report) setTimeout(() => report(notification, this as Subscriber<unknown>))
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
  const push = (value: T): void => {
    try {
      onNext(value)
    } catch (error) {
      out.error(error)
    }
  }
  return new Subscriber(out, push, onComplete, onError, onClose)
}

/** A stage that passes values on as they are. */
export function relay<T>(
  out: Subscriber<T>,
  onComplete?: () => void,
  onError?: (error: unknown) => void,
  onClose?: () => void,
): Subscriber<T> {
  return new Subscriber(out, (value) => out.push(value), onComplete, onError, onClose)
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
