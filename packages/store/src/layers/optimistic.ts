import type { UnknownAction } from 'redux'
import { type PayloadAction, requestIdOf } from '../actions/action.ts'
import { usageError } from '../errors/usage-error.ts'
import { createSelector } from '../selectors/create-selector.ts'
import { selectPath } from '../selectors/select-path.ts'
import type { Selector } from '../selectors/selector.ts'
import { createSlice } from '../slices/create-slice.ts'
import type { CaseReducer, ReducerMetadata, Slice, SliceReducer } from '../slices/types.ts'

import { checkedState, type Fields, join, split, typesWith, UNDO_FIELD } from './layer.ts'
import { reuse } from './reuse.ts'

const FIELD = '@optimistic'
const ENDINGS = ['fulfilled', 'rejected', 'cancelled', 'dropped']

/** A request that has not ended. */
export type PendingRequest<Payload = unknown> = PayloadAction<Payload> & { meta: { requestId: string } }

interface OptimisticData {
  confirmed: Fields
  pending: PendingRequest[]
}

/** Says how each task's request changes the state ahead of its answer. */
export interface OptimisticBuilder<State> {
  addCase<Payload>(
    task: ((...args: never[]) => { payload: Payload }) & { readonly fulfilled: unknown },
    reducer: CaseReducer<State, PendingRequest<Payload>>,
  ): this
}

/** What `optimistic` adds to a slice. */
export interface OptimisticSelectors<State> {
  /** The state without the pending changes. */
  selectConfirmed: Selector<unknown, State>
  /** The requests whose changes are on view, oldest first. */
  selectPending: Selector<unknown, PendingRequest[]>
}

/**
 * Shows what requests will do before they are answered. The slice's own reducers work on the confirmed state,
 * and the store holds that with the pending changes on top, in order. A change goes when its request ends.
 * @example
 * const cards = optimistic(plainCards, (builder) => builder.addCase(save, table.setOne))
 */
export function optimistic<S extends Pick<Slice, 'name' | 'selectSlice' | 'getInitialState'>>(
  slice: S,
  cases: (builder: OptimisticBuilder<ReturnType<S['getInitialState']>>) => void,
): S & OptimisticSelectors<ReturnType<S['getInitialState']>>
export function optimistic(slice: Slice, cases: (builder: OptimisticBuilder<unknown>) => void): unknown {
  const { name } = slice
  const inner = slice.reducer as SliceReducer
  if ('selectPending' in slice) throw usageError('optimistic-twice', name)
  const optimisticReducer = createSlice({
    name,
    initialState: {},
    reducers: {},
    extraReducers: cases as never,
  }).reducer as SliceReducer
  let requestTypes: Set<string> | undefined
  const requests = (): Set<string> => {
    requestTypes ??= new Set(optimisticReducer.handledTypes?.())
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
    const [visible, data] = split<OptimisticData>(state, FIELD)
    return [visible, data ?? { confirmed: visible, pending: [] }]
  }

  const pack = (visible: Fields, data: OptimisticData): Fields =>
    join(visible, FIELD, data.pending.length ? data : undefined)

  /** What has not changed since `visible` keeps its identity, so that only real changes wake subscribers. */
  const rebuild = (visible: Fields, { confirmed, pending }: OptimisticData): Fields =>
    reuse(visible, pending.reduce(apply, confirmed))

  function reducer(state: Fields | undefined, action: UnknownAction): Fields {
    const given = state ?? checkedState(slice.getInitialState(), 'optimistic', name)
    const [visible, before] = unpack(given)
    const confirmed = checkedState(inner(before.confirmed, action), 'optimistic', name)
    const id = requestIdOf(action)
    const ended = before.pending.findIndex(
      (request) =>
        request.meta.requestId === id && ENDINGS.some((end) => action.type === `${request.type}/${end}`),
    )
    const data = { confirmed, pending: ended < 0 ? before.pending : before.pending.toSpliced(ended, 1) }

    let next = visible
    if (!before.pending.length) next = confirmed
    else if (ended >= 0 || confirmed !== before.confirmed) {
      // Usually the oldest request succeeds as predicted. The visible state is then right already, with no rebuild.
      const predicted = ended === 0 && apply(before.confirmed, before.pending[0] as PendingRequest)
      if (!predicted || reuse(predicted, confirmed) !== predicted) next = rebuild(visible, data)
    }
    // With no id, no task runs the request, and nothing would ever end it.
    if (id !== undefined && requests().has(action.type)) {
      next = change(next, action)
      data.pending = [...data.pending, action as PendingRequest]
    }
    return confirmed === before.confirmed && data.pending === before.pending ? given : pack(next, data)
  }

  const metadata: ReducerMetadata = {
    handledTypes: () =>
      typesWith(
        inner,
        [...requests()].flatMap((type) => [type, ...ENDINGS.map((end) => `${type}/${end}`)]),
      ),
    persistedPart(state) {
      const { confirmed } = unpack(state as Fields)[1]
      return inner.persistedPart?.(confirmed) ?? confirmed
    },
    restore(state, stored) {
      const [visible, { confirmed, pending }] = unpack(state as Fields)
      const data = { confirmed: (inner.restore?.(confirmed, stored) ?? stored) as Fields, pending }
      return pending.length ? pack(rebuild(visible, data), data) : data.confirmed
    },
  }

  const selectState = slice.selectSlice as Selector<unknown, { [FIELD]?: OptimisticData }>
  return {
    ...slice,
    reducer: Object.assign(reducer, metadata),
    selectConfirmed: createSelector([selectState], (state) => state[FIELD]?.confirmed ?? state),
    selectPending: createSelector([selectPath(selectState, FIELD, 'pending')], (pending) => pending ?? []),
  }
}
