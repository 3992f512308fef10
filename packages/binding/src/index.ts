export {
  type BoundQuery,
  bindQuery,
  type QueryArguments,
  type QueryHandle,
  type QuerySignals,
  queryParts,
  type UseQueryOptions,
} from './bound-query.ts'
export { type HookLibrary, useBoundQuery, useObservableWith, useRerenderWith, useTaskWith } from './hooks.ts'
export { type Latest, type MaybeGetter, read, valueOrThrow, watchLatest } from './latest.ts'
export { type AnyStore, type RegisteredState, requireStore } from './registered.ts'
export { createSelection, type Equals, type SelectorSource } from './selection.ts'
export {
  type TaskHandle,
  type TaskOf,
  type TaskSignals,
  type TaskStatus,
  taskSignals,
  trackTask,
} from './task-tracker.ts'
