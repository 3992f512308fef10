import { unbox } from '@millrace/recording'
import type { Reducer, UnknownAction } from 'redux'

/** What we read of the history engine's state. */
export interface Lifted {
  actionsById: Record<number, unknown>
  computedStates: { state: unknown }[]
  currentStateIndex: number
  isLocked: boolean
  isPaused: boolean
}

export type LiftedAction = UnknownAction

export function showsPast({ currentStateIndex, computedStates }: Lifted): boolean {
  return currentStateIndex < computedStates.length - 1
}

/** Runs the engine's reducer, and steers it around the places where it would lose or corrupt the present. */
export function mend(engine: Reducer<Lifted>, history: Lifted, action: LiftedAction): Lifted {
  const performs = action.type === 'PERFORM_ACTION'

  // While paused, the engine builds on the state on view, which would make the past the present.
  if (showsPast(history) && (action.type === 'PAUSE_RECORDING' || (performs && history.isPaused))) {
    const next = engine({ ...history, currentStateIndex: history.computedStates.length - 1 }, action)
    return { ...next, currentStateIndex: Math.min(history.currentStateIndex, next.currentStateIndex) }
  }

  // The engine deletes the oldest action in place, before it knows whether the reducer will throw.
  if (performs) return engine({ ...history, actionsById: { ...history.actionsById } }, action)

  if (action.type !== 'IMPORT_STATE') return engine(history, action)
  const imported = engine(history, unbox(action))
  if (imported.computedStates?.[imported.currentStateIndex]) return imported
  throw new Error('This file is not a Redux DevTools export: it holds no actions and no states.')
}
