import type { Reducer, UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import { type Creator, creatorFor } from '../actions/creator.ts'
import { ABANDONED, ENDINGS, trackedTaskTypes } from '../actions/store-actions.ts'
import { changedKeys } from '../collections/changed-keys.ts'
import { entriesOf, keyOf, lookUp, mapValues, type Table, withEntry } from '../collections/table.ts'
import { freezeInDevelopment } from '../drafts/freeze.ts'
import { checkOptions } from '../errors/check-options.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { derive, type Selector, selectRoot } from '../selectors/selector.ts'
import { selectorFamily } from '../selectors/selector-family.ts'
import { sliceStateIn } from '../slices/slice-key.ts'
import type { ReducerMetadata } from '../slices/types.ts'
import type { SerializedError, Task } from './types.ts'

type Key = string | number

/**
 * Where the requests of one key stand. It is pending until all of them have ended, and then shows the last to end.
 * @example const labelOf = ({ status }: RequestStatus) => (status === 'pending' ? 'Saving…' : 'Save')
 */
export type RequestStatus<Rejected = unknown> =
  | { status: 'idle' | 'pending' | 'fulfilled' | 'cancelled'; error?: undefined; payload?: undefined }
  | { status: 'rejected'; error: SerializedError; payload?: Rejected }

interface Row {
  /** The ids of the requests that wait or run. */
  open: string[]
  last?: RequestStatus
}

/**
 * The state of a task's status slice. Read it with `select`.
 * @example type AppState = { 'cards/save/status': TaskStatusState }
 */
export interface TaskStatusState {
  /** @internal */
  byKey: Table<Row>
}

/**
 * What `createTaskStatus` returns: a slice, with the selector that reads it.
 * @example const saving: TaskStatusSlice<'cards/save'> = createTaskStatus(save)
 */
export interface TaskStatusSlice<Type extends string = string, Rejected = unknown> {
  readonly name: `${Type}/status`
  readonly reducer: Reducer<TaskStatusState>
  /** The status of one key, or with no key, of all requests. It may be written inline. */
  select(key?: Key): Selector<unknown, RequestStatus<Rejected>>
  /** An action that forgets how the requests of one key, or of all, have ended, as when an error is dismissed. */
  readonly clear: Creator<[key?: Key], { type: `${Type}/statusCleared`; payload: Key | undefined }>
}

const EMPTY: TaskStatusState = { byKey: {} }
const IDLE: RequestStatus = { status: 'idle' }
const PENDING: RequestStatus = { status: 'pending' }
/** The row of all requests. `keyOf` gives no key this form. */
const ALL = '$'

const rowKey = (key: unknown): string => (key === undefined ? ALL : keyOf(key as Key))

/**
 * A slice that holds the status of a task's requests, for each value of the task's `key` or of the one given here.
 * @example
 * const saving = createTaskStatus(save, { key: (card) => card.id }) // list it in `slices`
 * const { status, error } = useSelector(saving.select(card.id))
 */
export function createTaskStatus<Payload, Value, Type extends string, Rejected = unknown>(
  task: Task<Payload, Value, Type, never, never, Rejected>,
  options?: { key?: (payload: Payload) => Key },
): TaskStatusSlice<Type, Rejected>
export function createTaskStatus(given: unknown, options?: { key?: (payload: never) => Key }): unknown {
  const task = given as Task<unknown>
  if (!task?.fulfilled) throw usageError('not-a-task', describe(task))
  const { type } = task
  checkOptions('createTaskStatus', options, type)
  const name = `${type}/status`
  const keyFor = (options?.key ?? task.key) as ((payload: unknown) => unknown) | undefined
  const clear = creatorFor(`${type}/statusCleared`)
  const endings = ENDINGS.map((ending) => `${type}/${ending}`)
  trackedTaskTypes.add(type)

  function rowsOf(payload: unknown): string[] {
    let key: unknown
    try {
      key = keyFor?.(payload)
    } catch (error) {
      // The task rejects a request that its own `key` throws on, and that must still be shown.
      if (options?.key) throw error
    }
    if (Object(key) === key) throw usageError('bad-status-key', type, describe(key))
    return key === undefined ? [ALL] : [ALL, rowKey(key)]
  }

  function outcomeOf(action: UnknownAction): RequestStatus | undefined {
    // A second click that is dropped must not hide how the first click ended.
    if (task.dropped.match(action)) return undefined
    if (!task.rejected.match(action))
      return { status: task.fulfilled.match(action) ? 'fulfilled' : 'cancelled' }
    return {
      status: 'rejected',
      error: action.error,
      ...('payload' in action && { payload: action.payload }),
    }
  }

  function reducer(state: TaskStatusState = EMPTY, action: UnknownAction): TaskStatusState {
    const id = requestIdOf(action) as string
    let { byKey } = state
    const allRows = (): string[] => entriesOf(byKey).map(([key]) => key)
    function edit(keys: string[], change: (row: Row) => Row): void {
      for (const key of keys) {
        const old = lookUp(byKey, key) ?? { open: [] }
        const row = change(old)
        if (row !== old) byKey = withEntry(byKey, key, row.open.length || row.last ? row : undefined)
      }
    }

    if (action.type === type && id)
      edit(rowsOf(action.payload), (row) => ({ ...row, open: [...row.open, id] }))
    else if (action.type === clear.type)
      edit(action.payload === undefined ? allRows() : [rowKey(action.payload)], ({ open }) => ({ open }))
    else if (action.type === ABANDONED || endings.includes(action.type)) {
      const outcome = outcomeOf(action)
      edit(action.type === ABANDONED ? allRows() : rowsOf((action.meta as { arg: unknown }).arg), (row) =>
        row.open.includes(id)
          ? { ...row, open: row.open.filter((other) => other !== id), ...(outcome && { last: outcome }) }
          : row,
      )
    }
    return byKey === state.byKey ? state : freezeInDevelopment({ byKey })
  }

  const metadata: ReducerMetadata = {
    handledTypes: () => [type, clear.type, ABANDONED, ...endings],
    // A request belongs to the page that has made it.
    persistedPart: () => EMPTY,
    restore: (state) => state,
    hydrate: (state) =>
      state && { byKey: mapValues((state as TaskStatusState).byKey, (row) => ({ ...row, open: [] })) },
  }

  const selectRows = derive(
    [selectRoot],
    (root: unknown) => ((sliceStateIn(root, name) ?? EMPTY) as TaskStatusState).byKey,
    { changedKeys },
  )
  const byRow = selectorFamily(selectRows, (rows: Table<Row>, key: string) => {
    const row = lookUp(rows, key)
    return row?.open.length ? PENDING : (row?.last ?? IDLE)
  })
  return { name, reducer: Object.assign(reducer, metadata), clear, select: (key?: Key) => byRow(rowKey(key)) }
}
