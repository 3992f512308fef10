import { unbox, withoutPatches } from '@millrace/recording'
import type { Reducer, UnknownAction } from 'redux'

/** The fields that we read of the lifted state, which is Redux DevTools' name for its history. */
export interface Lifted {
  actionsById: Record<number, { action: UnknownAction }>
  stagedActionIds: number[]
  skippedActionIds: number[]
  committedState: unknown
  computedStates: { state: unknown }[]
  currentStateIndex: number
  isLocked: boolean
  isPaused: boolean
}

export type LiftedAction = UnknownAction

export function isShowingPast({ currentStateIndex, computedStates }: Lifted): boolean {
  return currentStateIndex < computedStates.length - 1
}

/**
 * Runs the history engine's reducer, with workarounds for the cases where it would lose or corrupt the live state.
 */
export function reduceLifted(engine: Reducer<Lifted>, history: Lifted, action: LiftedAction): Lifted {
  const isAppAction = action.type === 'PERFORM_ACTION'

  // While paused, the engine reduces from the displayed state. During time travel, that would replace the live
  // state with a past one.
  if (isShowingPast(history) && (action.type === 'PAUSE_RECORDING' || (isAppAction && history.isPaused))) {
    const next = engine({ ...history, currentStateIndex: history.computedStates.length - 1 }, action)
    return { ...next, currentStateIndex: Math.min(history.currentStateIndex, next.currentStateIndex) }
  }

  // The engine deletes the oldest action in place, before it knows whether the reducer will throw.
  if (isAppAction) return engine({ ...history, actionsById: { ...history.actionsById } }, action)

  if (action.type !== 'IMPORT_STATE') return engine(history, action)
  const file = unbox(action)
  const { nextLiftedState: actions, preloadedState } = file
  const imported = engine(
    history,
    Array.isArray(actions) ? { ...file, nextLiftedState: withoutPatches(preloadedState, actions) } : file,
  )
  if (imported.computedStates?.[imported.currentStateIndex]) return imported
  throw new Error('This file is not a Redux DevTools export: it holds no actions and no states.')
}
