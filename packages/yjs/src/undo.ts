import { createAction, createSelector, type Slice } from '@millrace/store'
import type { UndoManager } from 'yjs'
import type { Fields } from './types.ts'

/** The field of a slice's state that says whether there is a step to undo or redo. The steps are in Yjs. */
export const UNDO_FLAGS = '@shared'

/** The method of `Y.UndoManager` behind each action. */
export const UNDO_METHODS = { undo: 'undo', redo: 'redo', clearHistory: 'clear' } as const

/** The actions and selectors that the `undo` option adds. No reducer handles the actions: the plugin does. */
export function undoControls({ name, actions, selectSlice }: Slice): object {
  const flag = (key: string): unknown =>
    createSelector([selectSlice], (state) => !!(state as Record<string, Fields>)[UNDO_FLAGS]?.[key])
  const all: Fields = { ...actions }
  for (const key in UNDO_METHODS) all[key] = createAction(`${name}/${key}`)
  return { actions: all, canUndo: flag('canUndo'), canRedo: flag('canRedo') }
}

/** Undefined while there are no steps, so that a slice starts as its initial state. */
export function undoFlags(manager: UndoManager): Fields | undefined {
  const canUndo = manager.canUndo()
  const canRedo = manager.canRedo()
  return canUndo || canRedo ? { canUndo, canRedo } : undefined
}

/** Carries out an action if it is one of the slice's `undoControls`. */
export function runUndoAction(
  manager: UndoManager,
  name: string,
  type: string,
  checkWritable: () => void,
): void {
  for (const [key, method] of Object.entries(UNDO_METHODS)) {
    if (type !== `${name}/${key}`) continue
    if (method !== 'clear') checkWritable()
    manager[method]()
  }
}
