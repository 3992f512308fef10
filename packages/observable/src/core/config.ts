import type { Subscriber } from './subscriber.ts'
import type { ObservableNotification, Thrown } from './types.ts'

/**
 * The timers that schedulers use. Whatever is left out is the platform's own.
 * @example const stopped: Clock = { now: () => 0 }
 */
export interface Clock {
  now?(): number
  /** Calls `tick` every `period` milliseconds, and returns the function that stops it. */
  every?(tick: () => void, period: number): () => void
  /** Calls `work` once, as a microtask would. */
  soon?(work: () => void): void
  /** Calls `work` once at the next animation frame, and returns the function that cancels it. */
  frame?(work: (timestamp: number) => void): () => void
}

/**
 * The type of `config`.
 * @example const saved: GlobalConfig = { ...config }
 */
export interface GlobalConfig {
  /** Gets errors that no observer handles. Without it they are thrown from a timer. */
  onUnhandledError: ((error: Thrown) => void) | null
  /** Gets what a producer sends to a subscriber that has already stopped. */
  onStoppedNotification:
    | ((notification: ObservableNotification<unknown>, subscriber: Subscriber<unknown>) => void)
    | null
  /** Stands in for real time; `millrace/testing` sets it. */
  clock: Clock | null
  /** @internal Set by a store while it notifies, so that what its observers throw reaches its `onError`. */
  catchUnhandled?: ((error: unknown) => void) | undefined
  /** @internal What led to the code that is running. A store sets it to the action that it is delivering. */
  cause?: unknown
  /** @internal Set by `trackCauses`. */
  bindCause?: <Target>(target: Target) => Target
  /** @internal Set by `millrace/testing` in place of `setTimeout`, so that a report stays in the test that caused it. */
  defer?: ((report: () => void) => void) | undefined
}

/**
 * Settings for every observable in the program.
 * @example config.onUnhandledError = (error) => console.error(error)
 */
export const config: GlobalConfig = { onUnhandledError: null, onStoppedNotification: null, clock: null }

/**
 * Operators pass whatever runs later through this: a function of one argument, or the subscriber of an inner stream.
 * It then runs with the cause of this moment. Unless causes are tracked, `target` is returned as it is.
 */
export const withCause = <Target>(target: Target): Target => config.bindCause?.(target) ?? target

/** From a timer, so that one observer's failure cannot break a producer that others share. */
export function reportUnhandled(error: unknown): void {
  if (config.catchUnhandled) config.catchUnhandled(error)
  else {
    ;(config.defer ?? setTimeout)(() => {
      if (!config.onUnhandledError) throw error
      config.onUnhandledError(error)
    })
  }
}
