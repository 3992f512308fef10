// What the workspace's other packages import. Users get `public.ts`, so the names below it are no promise.

export { isAction } from './actions/action.ts'
export { isPlain } from './actions/is-plain.ts'
export { ADDED, RESET, RESTORED } from './actions/store-actions.ts'
export { flattenLayout, isLayout } from './collections/flatten.ts'
export { backOff } from './effects/back-off.ts'
export { checkOptions } from './errors/check-options.ts'
export { isDevelopment } from './errors/development.ts'
export * from './public.ts'
export { isIndexed } from './selectors/selector.ts'
export { reduceSlice } from './slices/reset.ts'
export { sliceKey, sliceStateIn } from './slices/slice-key.ts'
export type { SliceReducer } from './slices/types.ts'
