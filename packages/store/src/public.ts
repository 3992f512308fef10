export type { PayloadAction } from './actions/action.ts'
export { type ActionCreator, createAction } from './actions/create-action.ts'
export type { Creator, PreparedCreator } from './actions/creator.ts'
export { isAnyOf } from './actions/is-any-of.ts'
export { createCollection } from './collections/create-collection.ts'
export type { RecordId } from './collections/order.ts'
export type {
  Collection,
  CollectionOperation,
  CollectionSelectors,
  CollectionState,
  Update,
} from './collections/types.ts'
/**
 * immer's `current`: a plain copy of a draft as it is now, for logging inside a reducer.
 * @example const logged = (state: { count: number }) => console.log(current(state))
 */
export { current } from './drafts/drafts.ts'
export { createEffect } from './effects/create-effect.ts'
export type { Effect, EffectContext } from './effects/types.ts'
export type { ErrorHandler, ErrorInfo } from './errors/report.ts'
export {
  type OptimisticBuilder,
  type OptimisticSelectors,
  optimistic,
  type PendingRequest,
} from './layers/optimistic.ts'
export { type UndoControls, type UndoOptions, undoable } from './layers/undoable.ts'
export type { History, Origin, Plugin, PluginHooks, PluginHost, Transition } from './plugins/plugin.ts'
export { createSelector } from './selectors/create-selector.ts'
export { selectPath } from './selectors/select-path.ts'
export type { Selector } from './selectors/selector.ts'
export { shallowEqual } from './selectors/shallow-equal.ts'
export { createSlice } from './slices/create-slice.ts'
export { resetStore } from './slices/reset.ts'
export type { CaseReducer, Slice, SliceLike, StateOf } from './slices/types.ts'
export { createStore } from './store/create-store.ts'
export type { Action, Middleware, Reducer, StoreEnhancer, UnknownAction } from './store/redux-types.ts'
export type { Register, RegisteredStore, Store, StoreOptions } from './store/types.ts'
export { createTask } from './tasks/create-task.ts'
export {
  createTaskStatus,
  type RequestStatus,
  type TaskStatusSlice,
  type TaskStatusState,
} from './tasks/task-status.ts'
export type { Outcome, SerializedError, Task, TaskContext, TaskError, TaskMeta } from './tasks/types.ts'
export { createAggregate } from './views/create-aggregate.ts'
export { createGroups } from './views/create-groups.ts'
export { createView } from './views/create-view.ts'
export type { Groups, View } from './views/types.ts'
