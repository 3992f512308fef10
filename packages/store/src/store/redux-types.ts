// biome-ignore-all assist/source/organizeImports: each export has its own comment, for the API reference.

/**
 * Redux's type for an object with a string `type`.
 * @example const closed: Action = { type: 'dialog/closed' }
 */
export type { Action } from 'redux'

/**
 * Redux's type for a step between `dispatch` and the reducers.
 * @example const logger: Middleware = () => (next) => (action) => { console.log(action); return next(action) }
 */
export type { Middleware } from 'redux'

/**
 * Redux's type for a function that computes the next state.
 * @example const countActions: Reducer<number> = (count = 0) => count + 1
 */
export type { Reducer } from 'redux'

/**
 * Redux's type for a function that wraps the creation of a store.
 * @example const storeWith = (enhancer: StoreEnhancer) => createStore({ slices: [auth], enhancers: [enhancer] })
 */
export type { StoreEnhancer } from 'redux'

/**
 * Redux's type for an action whose other fields are not known.
 * @example const titleOf = (action: UnknownAction) => (edited.match(action) ? action.payload.title : undefined)
 */
export type { UnknownAction } from 'redux'
