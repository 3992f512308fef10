import type { UnknownAction } from 'redux'
import { type ActionKind, type CopyMeta, type PayloadAction, requestIdOf, typeOf } from '../actions/action.ts'
import { isPlain } from '../actions/is-plain.ts'
import { ABANDONED, ENDINGS, trackedTaskTypes } from '../actions/store-actions.ts'
import { checkOptions } from '../errors/check-options.ts'
import { usageError } from '../errors/usage-error.ts'
import { createSelector } from '../selectors/create-selector.ts'
import { selectPath } from '../selectors/select-path.ts'
import type { Selector } from '../selectors/selector.ts'
import { createSlice } from '../slices/create-slice.ts'
import type { CaseReducer, ReducerMetadata, Slice, SliceReducer } from '../slices/types.ts'
import {
  checkedState,
  type Fields,
  join,
  layerReducer,
  OPTIMISTIC_FIELD,
  split,
  typesWith,
  UNDO_FIELD,
} from './layer.ts'
import { nextReads, type OpenRead, readActionTypes, withLaterWrites } from './open-reads.ts'
import { type PendingSteps, reduceWithSteps, stepsOf, willBeStep } from './pending-undo.ts'
import type { QueueTrace } from './queue-trace.ts'
import { createRebaser, type Shown } from './rebase.ts'
import { reuse } from './reuse.ts'
import type { UndoControls, UndoRules } from './undoable.ts'

/**
 * A request that has not ended.
 * @example const savesCard = (request: PendingRequest) => save.match(request) && request.payload.id === card.id
 */
export type PendingRequest<Payload = unknown> = PayloadAction<Payload> & { meta: { requestId: string } }

interface OptimisticData {
  confirmed: Fields
  pending: PendingRequest[]
  steps?: PendingSteps | undefined
  reads?: OpenRead[] | undefined
}

/** The options of `optimistic`. */
export interface OptimisticOptions {
  /**
   * The tasks that load this slice's data. An answer of theirs does not take back a write that the server has
   * confirmed since the request began.
   */
  reads?: readonly (ActionKind & { readonly fulfilled: unknown })[]
}

const ends = ({ type }: UnknownAction, request: PendingRequest): boolean =>
  type === ABANDONED || ENDINGS.some((ending) => type === `${request.type}/${ending}`)

/** The place in `pending` of the request that `action` ends, or -1. Only a last action searches the queue. */
function indexOfEnded(pending: PendingRequest[], action: UnknownAction): number {
  const { type } = action
  const id = requestIdOf(action)
  if (type !== ABANDONED && !ENDINGS.some((ending) => type.endsWith(ending))) return -1
  return pending.findIndex((request) => request.meta.requestId === id && ends(action, request))
}

/** Requests whose ids are not in `order` come first. */
function inOrder(pending: PendingRequest[], order: string[]): PendingRequest[] {
  const places = new Map(order.map((id, at) => [id, at]))
  const placeOf = ({ meta }: PendingRequest): number => places.get(meta.requestId) ?? -1
  return [...pending].sort((a, b) => placeOf(a) - placeOf(b))
}

/**
 * Says how each task's request changes the state ahead of its answer.
 * @example
 * const showEarly = (builder: OptimisticBuilder<CollectionState<Card, string>>) =>
 *   builder.addCase(save, table.setOne)
 */
export interface OptimisticBuilder<State> {
  addCase<Payload>(
    task: ((...args: never[]) => { payload: Payload }) & { readonly fulfilled: unknown },
    reducer: CaseReducer<State, PendingRequest<Payload>>,
  ): this
}

/**
 * What `optimistic` adds to a slice.
 * @example const isSaving = (slice: OptimisticSelectors<unknown>) => slice.selectPending(store.getState()).length > 0
 */
export interface OptimisticSelectors<State> {
  /** The state without the pending changes. */
  selectConfirmed: Selector<unknown, State>
  /** The requests whose changes are shown, oldest first. */
  selectPending: Selector<unknown, PendingRequest[]>
}

/**
 * Shows what requests will do before they are answered. The slice's own reducers work on the confirmed state,
 * and the store holds that with the pending changes on top, in order. A change goes when its request ends.
 * @example const shownCards = optimistic(cards, (builder) => builder.addCase(save, table.setOne))
 */
export function optimistic<S extends Pick<Slice, 'name' | 'selectSlice' | 'getInitialState'>>(
  slice: S,
  cases: (builder: OptimisticBuilder<ReturnType<S['getInitialState']>>) => void,
  options?: OptimisticOptions,
): S & OptimisticSelectors<ReturnType<S['getInitialState']>>
export function optimistic(
  slice: Slice,
  cases: (builder: OptimisticBuilder<unknown>) => void,
  options?: OptimisticOptions,
): unknown {
  const { name } = slice
  const inner = slice.reducer as SliceReducer & { undoRules?: UndoRules }
  const { undoRules } = inner
  inner.refuse?.('optimistic')
  if ('selectPending' in slice) throw usageError('optimistic-twice', name)
  checkOptions('optimistic', options, name)
  const readTasks = options?.reads?.map((task) => typeOf(task, name)) ?? []
  for (const type of readTasks) trackedTaskTypes.add(type)
  const optimisticReducer = createSlice({
    name,
    initialState: {},
    reducers: {},
    extraReducers: cases as never,
  }).reducer as SliceReducer
  let requestTypes: Set<string> | undefined
  const requests = (): Set<string> => {
    if (requestTypes) return requestTypes
    requestTypes = new Set(optimisticReducer.handledTypes?.())
    for (const type of requestTypes) trackedTaskTypes.add(type)
    return requestTypes
  }

  /** A case may return a whole new state, and knows nothing of an undo history. */
  function change(state: Fields, request: UnknownAction): Fields {
    const [own, history] = split<object>(state, UNDO_FIELD)
    return join(optimisticReducer(own, request) as Fields, UNDO_FIELD, history)
  }

  function apply(state: Fields, request: PendingRequest): Fields {
    try {
      return change(state, request)
    } catch {
      // The change worked when it was requested, but its record has been removed since. The server decides.
      return state
    }
  }

  function unpack(state: Fields): [visible: Fields, data: OptimisticData] {
    const [visible, data] = split<OptimisticData>(state, OPTIMISTIC_FIELD)
    return [visible, data ?? { confirmed: visible, pending: [] }]
  }

  const pack = (visible: Fields, data: OptimisticData): Fields =>
    join(visible, OPTIMISTIC_FIELD, data.pending.length || data.reads ? data : undefined)

  /** What has not changed since `visible` keeps its identity, so that only real changes wake subscribers. */
  const rebuild = (visible: Fields, { confirmed, pending, steps }: OptimisticData): Fields => {
    const shown = pending.filter((request) => !steps?.undone.includes(request.meta.requestId))
    return reuse(visible, shown.reduce(apply, confirmed))
  }

  const rebaser = createRebaser(change)
  /** By state, the trace of its pending changes. It only saves work: a state is reduced alike without it. */
  const queueTraces = new WeakMap<Fields, QueueTrace>()

  /** The visible state for `after`, whose pending requests are those of `before` without the one at `ended`. */
  function update(shown: Shown, before: OptimisticData, after: OptimisticData, ended: number): Shown {
    const [visible, queue] = shown
    const { confirmed, pending, steps } = after
    if (!before.pending.length) return [confirmed]
    if (ended < 0 && confirmed === before.confirmed && steps === before.steps) return shown
    if (ended > 0 || steps) return [rebuild(visible, after)]
    // When the oldest request ends, the others have so far been on top of its change.
    const base = ended < 0 ? before.confirmed : apply(before.confirmed, before.pending[0] as PendingRequest)
    if (ended === 0) queue?.dropOldest()
    return rebaser.rebase(shown, pending, base, confirmed) ?? [rebuild(visible, after)]
  }

  const reduceConfirmed = (state: Fields, action: UnknownAction): Fields =>
    checkedState(inner(state, action), 'optimistic', name)
  /** The same, with no undo step. */
  const reduceOwn = undoRules?.applyTo ?? reduceConfirmed

  function reducer(state: Fields | undefined, action: UnknownAction): Fields {
    const given = state ?? checkedState(slice.getInitialState(), 'optimistic', name)
    const [visible, before] = unpack(given)
    const id = requestIdOf(action)
    const ended = indexOfEnded(before.pending, action)
    let [confirmed, steps] =
      undoRules && before.pending.length
        ? reduceWithSteps(
            undoRules,
            reduceConfirmed,
            [before.confirmed, before.steps],
            before.pending,
            action,
            ended < 0 ? undefined : id,
          )
        : [reduceConfirmed(before.confirmed, action), undefined]
    if (before.reads) confirmed = withLaterWrites(confirmed, before.reads, action, reduceOwn)
    const reads = nextReads(before.reads, readTasks, action, ended >= 0 || confirmed !== before.confirmed)
    let pending = ended < 0 ? before.pending : before.pending.toSpliced(ended, 1)

    const shown: Shown = [visible, queueTraces.get(given)]
    // The trace is about to be changed, and time travel may come back to `given`.
    queueTraces.delete(given)
    let [next, queue] = update(shown, before, { confirmed, pending, steps }, ended)
    // With no id, no task runs the request, and nothing would ever end it.
    if (id !== undefined && requests().has(action.type)) {
      const { copy, order } = action.meta as CopyMeta
      const base = next
      // A request from the outbox may come ahead of the record that it changes.
      next = copy ? apply(base, action as PendingRequest) : change(base, action)
      queue &&= order || (copy && next === base) ? undefined : rebaser.extend(queue, base, [action], next)
      pending = [...pending, action as PendingRequest]
      if (order) {
        pending = inOrder(pending, order)
        next = rebuild(next, { confirmed, pending, steps })
      }
      if (steps && undoRules && willBeStep(undoRules, action))
        steps = { ...steps, past: [...steps.past, id], future: [] }
    }
    const isSame =
      confirmed === before.confirmed &&
      pending === before.pending &&
      steps === before.steps &&
      reads === before.reads
    const result = isSame
      ? given
      : pack(next, { confirmed, pending, ...(steps && { steps }), ...(reads && { reads }) })
    if (queue && pending.length) queueTraces.set(result, queue)
    return result
  }

  const metadata: ReducerMetadata = {
    handledTypes: () =>
      typesWith(inner, [
        ...[...requests()].flatMap((type) => [type, ABANDONED, ...ENDINGS.map((end) => `${type}/${end}`)]),
        ...readActionTypes(readTasks),
      ]),
    persistedPart(state) {
      const { confirmed } = unpack(state as Fields)[1]
      return inner.persistedPart?.(confirmed) ?? confirmed
    },
    // The requests were another store's, such as a server's, so nothing here would end them.
    hydrate: (state) => (isPlain(state) ? unpack(state)[1].confirmed : state),
    restore(state, stored) {
      const [visible, before] = unpack(state as Fields)
      const { confirmed, pending } = before
      const data = { ...before, confirmed: (inner.restore?.(confirmed, stored) ?? stored) as Fields }
      return pack(pending.length ? rebuild(visible, data) : data.confirmed, data)
    },
  }

  const selectState = slice.selectSlice as Selector<unknown, { [OPTIMISTIC_FIELD]?: OptimisticData }>

  /** `canUndo` and `canRedo` that count the pending writes too. */
  function undoSelectors(rules: UndoRules): object {
    const { canUndo, canRedo } = slice as unknown as UndoControls<string>
    const selectSteps = createSelector(
      [selectPath(selectState, OPTIMISTIC_FIELD)],
      (data) => data?.steps ?? stepsOf(rules, data?.pending ?? []),
    )
    const hasWrite = (steps: unknown[]): boolean => steps.some((id) => id !== null)
    return {
      canUndo: createSelector([canUndo, selectSteps], (can, { past }) => can || hasWrite(past)),
      canRedo: createSelector([canRedo, selectSteps], (can, { past, future }) =>
        future.length ? can || hasWrite(future) : can && !hasWrite(past),
      ),
    }
  }

  return {
    ...slice,
    ...(undoRules && undoSelectors(undoRules)),
    reducer: layerReducer(inner, reducer, metadata),
    selectConfirmed: createSelector([selectState], (state) => state[OPTIMISTIC_FIELD]?.confirmed ?? state),
    selectPending: createSelector(
      [selectPath(selectState, OPTIMISTIC_FIELD, 'pending')],
      (pending) => pending ?? [],
    ),
  }
}
