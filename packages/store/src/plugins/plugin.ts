import type { Action, StoreEnhancer, UnknownAction } from 'redux'
import type { ErrorInfo } from '../errors/report.ts'

/**
 * Who sent an action.
 * @example const senderOf = (origin: Origin) => origin.name ?? origin.source
 */
export interface Origin {
  /** `'app'` is a call of `store.dispatch` or `store.run`; `'store'` is the store itself, as when it adds a slice. */
  readonly source: 'app' | 'effect' | 'task' | 'middleware' | 'plugin' | 'store'
  /** The name of the effect, task or plugin. */
  readonly name?: string
  /** The action that it answered: a task's request, or the action that led to an effect's output. */
  readonly cause?: UnknownAction
}

/**
 * One action that the reducer has taken. The action has its secrets masked, and the states are live.
 * @example const hasChanged = ({ state, previousState }: Transition) => state !== previousState
 */
export interface Transition<State = unknown> {
  readonly action: UnknownAction
  readonly state: State
  readonly previousState: State
  readonly origin: Origin
}

/**
 * What a store offers to a plugin. It can be used from `onStart` on.
 * @example const connect = (host: PluginHost) => ({ onStart: () => host.dispatch({ type: 'app/started' }) })
 */
export interface PluginHost<State = unknown> {
  /** The live state, also while DevTools shows the past. */
  getState(): State
  dispatch(action: Action): void
  /** Sends an error to the store's `onError`, under the plugin's name. */
  report(error: unknown): void
  /** The history that the store uses, if any plugin has offered one. */
  getHistory(): History | undefined
}

/**
 * For a plugin that keeps a history and can show its past. A store uses the first that it is offered.
 * @example const liveStateOf = (history: History) => history.liveState()
 */
export interface History {
  /** Gives way to any other history, wherever that stands in `plugins`. */
  readonly fallback?: boolean
  /** Wraps the history engine in `enhancer`, which holds the store's middleware and effects. */
  enhance(enhancer: StoreEnhancer): StoreEnhancer
  /** The lifted store of Redux DevTools, for other plugins that show this history. */
  engine?(): unknown
  /** @internal How many milliseconds the reducers took for an action. */
  reducerTime?(action: UnknownAction): number | undefined
  /** The state after the newest action. */
  liveState(): unknown
  /** Whether an action may enter now. One that may not is dropped. */
  admits(origin: Origin): boolean
}

/**
 * What a plugin does for one store. Whatever a hook throws is reported, and the store goes on.
 * @example const hooks: PluginHooks = { onAction: ({ action }) => console.log(action.type) }
 */
export interface PluginHooks<State = unknown> {
  /** The store has its first state, and its effects listen but have sent nothing yet. */
  onStart?(): void
  /** Called for each action in the reducer's order, before subscribers and effects. */
  onAction?(transition: Transition<State>): void
  /**
   * Called when a reducer throws, whether the error then goes to the caller of `dispatch` or to `onError`. It
   * comes before either, and so ahead of any action that still waits for `onAction`.
   */
  onReducerError?(error: unknown, action: UnknownAction, origin: Origin): void
  /** Called for each error, before the store's `onError`. */
  onError?(error: unknown, info: ErrorInfo): void
  dispose?(): void
  history?: History
}

/**
 * Extends a store from the outside.
 * @example
 * const logger: Plugin = {
 *   name: 'logger',
 *   connect: () => ({ onAction: ({ action, origin }) => console.log(action.type, origin.name) }),
 * }
 */
export interface Plugin<State = unknown> {
  readonly name: string
  /** Called once for each store that is created with this plugin. */
  connect(host: PluginHost<State>): PluginHooks<State>
}
