import type { Observable } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import type { Secrets } from '../actions/secrets.ts'
import type { ActionChange } from '../dispatch/dispatch-queue.ts'
import type { Interceptor } from '../dispatch/pipeline.ts'
import type { ErrorHandler } from '../errors/report.ts'
import type { Origin } from '../plugins/plugin.ts'

/** An action that the reducer has taken, as an effect receives it. */
export interface Delivery extends Pick<ActionChange, 'action' | 'dispatched' | 'causeChain'> {
  readonly secrets: Secrets | undefined
}

/** Who dispatches, and in answer to what. `causeChain` is copied from the delivery that is answered. */
export interface Sender extends Pick<Delivery, 'causeChain'> {
  readonly origin: Origin & { readonly name: string }
}

/**
 * All that an effect or a task may do with its store. There is one host for each store, so it also serves as
 * the key for whatever an effect keeps for each store.
 */
export interface EffectHost {
  readonly dependencies: unknown

  /** The live state. During a delivery, the state that the delivered action produced. */
  getState(): unknown
  /** `getState()` now, and after each action that changes it. */
  readonly state$: Observable<unknown>
  /** The state after the newest action, even if that action has not been delivered yet. */
  liveState(): unknown
  /** The action that is being delivered, if any. */
  currentAction(): UnknownAction | undefined

  /** Listens to actions of these types, or to all. Returns the function that unsubscribes. */
  listen(types: readonly string[] | undefined, listener: (delivery: Delivery) => void): () => void
  /** Changes each action of a type before the middleware gets it. Returns the function that stops that. */
  intercept(type: string, interceptor: Interceptor): () => void

  /**
   * Queues an answer to the current action. An endless loop is reported and cut. `isEcho` says that the effect has
   * emitted the very action that it received, which masking or a middleware may have copied on the way.
   */
  emit(name: string, action: unknown, isEcho?: boolean): void
  /** Dispatches at once, for code that has a caller. Throws a reducer's error, or that of an endless loop. */
  dispatch(action: unknown, sender: Sender): void
  /** Dispatches at once from a deferred job, which must not throw. An error is reported, and returned. */
  dispatchOrReport(action: unknown, sender: Sender): [error: unknown] | undefined
  /** Dispatches an action that must reach the reducers: it skips the middleware, and waits while DevTools is locked. */
  sendStoreActions(action: UnknownAction): void

  /** Runs `job` once all listeners have seen the actions so far, and before the outermost dispatch returns. */
  defer(job: () => void): void
  /** Runs `work` at once. What it emits or defers waits until it has returned. */
  batch(work: () => void): void

  /** Counts work that `store.settled()` waits for: 1 when it starts, and -1 when it ends. */
  countWork(name: string, change: 1 | -1): void
  readonly report: ErrorHandler
}

/** The options of `store.run`. */
export interface RunOptions {
  /** Aborting it cancels this one request. */
  signal?: AbortSignal | undefined
}

export interface RunningEffect {
  stop(): void
  /** Only a task has it. `dispatch` is the store's. */
  run?(payload: unknown, dispatch: (action: unknown) => unknown, options?: RunOptions): Promise<unknown>
}
