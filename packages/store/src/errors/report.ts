import type { UnknownAction } from 'redux'

/**
 * Where an error happened.
 * @example const onError = (error: unknown, { source, name }: ErrorInfo) => console.error(source, name, error)
 */
export interface ErrorInfo {
  source: 'reducer' | 'effect' | 'subscriber' | 'plugin'
  /** The effect, task or plugin. For a reducer's error, the one that sent the action. */
  name?: string
  /** The action that was being handled, with its secrets masked. */
  action?: UnknownAction
  /** Set when the effect will not be restarted. */
  stopped?: true
}

/**
 * Gets every error that has no caller to be thrown to.
 * @example
 * const onError: ErrorHandler = (error, { source, name }) => tracker.capture(error, { source, name })
 * createStore({ slices, onError })
 */
export type ErrorHandler = (error: unknown, info: ErrorInfo) => void

export function logError(error: unknown, { source, name, action, stopped }: ErrorInfo): void {
  const culprit = name && source !== 'reducer' ? `${source} "${name}"` : `a ${source}`
  const occasion = action ? ` on "${action.type}"` : ''
  // The names go in as an argument, so that a % in them is not read as a format.
  console.error('%s', `Millrace: ${culprit} failed${occasion}${stopped ? ' and was stopped' : ''}.`, error)
}
