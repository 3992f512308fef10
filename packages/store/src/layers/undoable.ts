import type { UnknownAction } from 'redux'
import { type ActionCreator, createAction } from '../actions/create-action.ts'
import { misuse } from '../errors/misuse.ts'
import { derive, type Selector } from '../selectors/selector.ts'
import { RESTORED } from '../slices/slice-set.ts'
import type { ReducerFacts, RoutedReducer, Slice } from '../slices/types.ts'
import { checkedState, UNDO_FIELD as FIELD, type Fields, join, split, typesWith } from './layer.ts'

interface Notes {
  past: Fields[]
  /** The next one to redo is last. */
  future: Fields[]
  /** The group of the newest step, while more may join it. */
  group: string | number | null
}

export interface UndoOptions {
  /** The most steps that can be undone; 100 by default. */
  limit?: number
  /** Which actions are steps; all are by default. What the others change is kept through undo and redo. */
  filter?(action: UnknownAction): boolean
  /** Steps in a row that have the same group are one. With none, an action is a step of its own. */
  groupBy?(action: UnknownAction): string | number | undefined
}

/** What `undoable` adds to a slice. */
export interface UndoControls<Name extends string> {
  actions: { [Key in 'undo' | 'redo' | 'clearHistory']: ActionCreator<void, `${Name}/${Key}`> }
  canUndo: Selector<unknown, boolean>
  canRedo: Selector<unknown, boolean>
}

/**
 * Gives a slice the actions `undo`, `redo` and `clearHistory`, and the selectors `canUndo` and `canRedo`.
 * @example
 * const drawing = undoable(plainDrawing, { limit: 50 })
 * store.dispatch(drawing.actions.undo())
 */
export function undoable<S extends Pick<Slice, 'name' | 'selectSlice' | 'getInitialState'>>(
  slice: S,
  options?: UndoOptions,
): S & UndoControls<S['name']>
export function undoable(slice: Slice, { limit = 100, filter, groupBy }: UndoOptions = {}): unknown {
  const { name } = slice
  const inner = slice.reducer as RoutedReducer
  if (!(limit >= 1)) throw misuse('bad-undo-limit', name)
  if (inner.lastingPart) throw misuse('undo-outside', name)
  const [undo, redo, clearHistory] = [`${name}/undo`, `${name}/redo`, `${name}/clearHistory`]
  const actions = {
    undo: createAction(undo),
    redo: createAction(redo),
    clearHistory: createAction(clearHistory),
  }
  for (const key in actions) if (key in slice.actions) throw misuse('duplicate-case', name, `${name}/${key}`)

  function carry(snapshot: Fields, action: UnknownAction): Fields {
    try {
      return inner(snapshot, action) as Fields
    } catch {
      // It concerns something that was not there at that step.
      return snapshot
    }
  }

  function reducer(state: Fields | undefined, action: UnknownAction): Fields {
    const given = state ?? checkedState(slice.getInitialState(), 'undoable', name)
    const [present, notes] = split<Notes>(given, FIELD)
    const { past = [], future = [], group: openGroup = null } = notes ?? {}
    const moveTo = (next: Fields | undefined, history: Omit<Notes, 'group'>): Fields =>
      next ? join(next, FIELD, { ...history, group: null }) : given

    if (action.type === clearHistory) return present
    if (action.type === undo)
      return moveTo(past.at(-1), { past: past.slice(0, -1), future: [...future, present] })
    if (action.type === redo)
      return moveTo(future.at(-1), { past: [...past, present], future: future.slice(0, -1) })

    const next = checkedState(inner(present, action), 'undoable', name)
    if (next === present) return given
    // What a reducer makes of restored state is nothing that the user did.
    if (action.type === RESTORED || (filter && !filter(action))) {
      const carried = (snapshots: Fields[]): Fields[] => snapshots.map((snapshot) => carry(snapshot, action))
      return join(next, FIELD, notes && { ...notes, past: carried(past), future: carried(future) })
    }
    const group = groupBy?.(action) ?? null
    const joins = group !== null && group === openGroup
    return join(next, FIELD, { past: joins ? past : [...past, present].slice(-limit), future: [], group })
  }

  const facts: ReducerFacts = {
    handledTypes: () => typesWith(inner, [undo, redo, clearHistory]),
    // No `restore` keeps the history: undoing a step from before would wipe out what was restored.
    lastingPart: (state) => split(state as Fields, FIELD)[0],
  }
  const has = (side: 'past' | 'future'): Selector<unknown, boolean> =>
    derive([slice.selectSlice], (state: { [FIELD]?: Notes }) => !!state[FIELD]?.[side].length)

  return {
    ...slice,
    actions: { ...slice.actions, ...actions },
    reducer: Object.assign(reducer, facts),
    canUndo: has('past'),
    canRedo: has('future'),
  }
}
