import type { UnknownAction } from 'redux'
import { type ActionCreator, createAction } from '../actions/create-action.ts'
import { testOf } from '../actions/is-any-of.ts'
import { RESTORED } from '../actions/store-actions.ts'
import { checkOptions } from '../errors/check-options.ts'
import { usageError } from '../errors/usage-error.ts'
import { derive, type Selector } from '../selectors/selector.ts'
import type { ReducerMetadata, Slice, SliceReducer } from '../slices/types.ts'
import {
  checkedState,
  UNDO_FIELD as FIELD,
  type Fields,
  join,
  layerReducer,
  split,
  typesWith,
} from './layer.ts'
import { removesAny } from './removes.ts'

export interface UndoHistory {
  past: Fields[]
  /** The next one to redo is last. */
  future: Fields[]
  /** The group of the newest step, while more may join it. */
  group: string | number | null
}

/** What `optimistic` needs to know of an undoable slice. */
export interface UndoRules {
  undo: string
  redo: string
  clearHistory: string
  /** Whether an action that has changed the state is a step. */
  isStep(action: UnknownAction): boolean
  /** The same for an action that has not run, which `filter` may not expect. */
  mayBeStep(action: UnknownAction): boolean
  /** Runs the slice's own reducer on a remembered state. */
  applyTo(snapshot: Fields, action: UnknownAction): Fields
  limit: number
}

/**
 * The options of `undoable`.
 * @example const options: UndoOptions = { limit: 50, filter: (action) => action.type !== 'drawing/zoomed' }
 */
export interface UndoOptions {
  /** The most steps that can be undone; 100 by default. */
  limit?: number
  /** Which actions are steps; all are by default. What the others change is kept through undo and redo. */
  filter?(action: UnknownAction): boolean
  /** Steps in a row that have the same group are one. With none, an action is a step of its own. */
  groupBy?(action: UnknownAction): string | number | undefined
}

/**
 * What `undoable` adds to a slice.
 * @example const undo = (slice: UndoControls<'drawing'>) => store.dispatch(slice.actions.undo())
 */
export interface UndoControls<Name extends string> {
  actions: { [Key in 'undo' | 'redo' | 'clearHistory']: ActionCreator<void, `${Name}/${Key}`> }
  canUndo: Selector<unknown, boolean>
  canRedo: Selector<unknown, boolean>
}

/**
 * Gives a slice the actions `undo`, `redo` and `clearHistory`, and the selectors `canUndo` and `canRedo`.
 * @example
 * const undoableCards = undoable(cards, { limit: 50 })
 * createStore({ slices: [undoableCards] }).dispatch(undoableCards.actions.undo())
 */
export function undoable<S extends Pick<Slice, 'name' | 'selectSlice' | 'getInitialState'>>(
  slice: S,
  options?: UndoOptions,
): S & UndoControls<S['name']>
export function undoable(slice: Slice, options: UndoOptions = {}): unknown {
  const { name } = slice
  const { limit = 100, groupBy } = options
  const filter = options.filter && testOf<UnknownAction>(options.filter)
  checkOptions('undoable', options, name)
  const inner = slice.reducer as SliceReducer
  inner.refuse?.('undoable')
  if (!(limit >= 1)) throw usageError('bad-undo-limit', name)
  if (inner.persistedPart) throw usageError('undo-outside', name)
  const [undo, redo, clearHistory] = [`${name}/undo`, `${name}/redo`, `${name}/clearHistory`]
  const actions = {
    undo: createAction(undo),
    redo: createAction(redo),
    clearHistory: createAction(clearHistory),
  }
  for (const key in actions)
    if (key in slice.actions) throw usageError('duplicate-case', name, `${name}/${key}`)

  let innerTypes: Set<string> | undefined | null = null
  function handles({ type }: UnknownAction): boolean {
    if (innerTypes === null) innerTypes = typesWith(inner, [])
    return innerTypes?.has(type) ?? true
  }

  // A reducer's reaction to restored state is no undo step, since the user did not cause it.
  const isStep = (action: UnknownAction): boolean => action.type !== RESTORED && (!filter || filter(action))

  function isStepIfUnsure(action: UnknownAction): boolean {
    try {
      return isStep(action)
    } catch {
      return true
    }
  }

  /** Returns `snapshots` itself if the action changes none. */
  function applyToAll(snapshots: Fields[], action: UnknownAction, onlyRemovals: boolean): Fields[] {
    const next = snapshots.map((snapshot) => {
      const changed = applyTo(snapshot, action)
      return onlyRemovals && !removesAny(snapshot, changed) ? snapshot : changed
    })
    return next.some((snapshot, at) => snapshot !== snapshots[at]) ? next : snapshots
  }

  function applyTo(snapshot: Fields, action: UnknownAction): Fields {
    try {
      return inner(snapshot, action) as Fields
    } catch {
      // The action concerns something that did not exist in this snapshot.
      return snapshot
    }
  }

  function reducer(state: Fields | undefined, action: UnknownAction): Fields {
    const given = state ?? checkedState(slice.getInitialState(), 'undoable', name)
    const [present, history] = split<UndoHistory>(given, FIELD)
    const { past = [], future = [], group: openGroup = null } = history ?? {}
    const moveTo = (next: Fields | undefined, stacks: Omit<UndoHistory, 'group'>): Fields =>
      next ? join(next, FIELD, { ...stacks, group: null }) : given

    if (action.type === clearHistory) return present
    if (action.type === undo)
      return moveTo(past.at(-1), { past: past.slice(0, -1), future: [...future, present] })
    if (action.type === redo)
      return moveTo(future.at(-1), { past: [...past, present], future: future.slice(0, -1) })

    const next = checkedState(inner(present, action), 'undoable', name)
    // An action that is no step may change nothing now, and yet change a remembered state: the server removes a
    // record that the user has removed already. Only removals count, since the server's echo of an edit would make
    // that edit impossible to undo.
    if (next === present && (!history || !handles(action) || isStepIfUnsure(action))) return given
    if (next === present || !isStep(action)) {
      const isEcho = next === present
      const stacks = { past: applyToAll(past, action, isEcho), future: applyToAll(future, action, isEcho) }
      if (isEcho && stacks.past === past && stacks.future === future) return given
      return join(next, FIELD, history && { ...history, ...stacks })
    }
    const group = groupBy?.(action) ?? null
    const joins = group !== null && group === openGroup
    return join(next, FIELD, { past: joins ? past : [...past, present].slice(-limit), future: [], group })
  }

  const metadata: ReducerMetadata = {
    handledTypes: () => typesWith(inner, [undo, redo, clearHistory]),
    // With no `restore`, restoring clears the history. Undoing an earlier step would discard the restored state.
    persistedPart: (state) => split(state as Fields, FIELD)[0],
  }
  const undoRules: UndoRules = {
    undo,
    redo,
    clearHistory,
    isStep,
    applyTo,
    limit,
    mayBeStep: (action) => handles(action) && isStepIfUnsure(action),
  }
  const has = (side: 'past' | 'future'): Selector<unknown, boolean> =>
    derive([slice.selectSlice], (state: { [FIELD]?: UndoHistory }) => !!state[FIELD]?.[side].length)

  return {
    ...slice,
    actions: { ...slice.actions, ...actions },
    reducer: Object.assign(layerReducer(inner, reducer, metadata), { undoRules }),
    canUndo: has('past'),
    canRedo: has('future'),
  }
}
