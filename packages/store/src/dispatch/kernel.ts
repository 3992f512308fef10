import { Subject, scan } from '@millrace/observable'
import { type Reducer, __DO_NOT_USE__ActionTypes as reduxTypes, type Store, type UnknownAction } from 'redux'
import { describe, usageError } from '../errors/usage-error.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * The innermost store: `scan` over a subject of actions.
 *
 * When `dispatch` returns, the reducer has run. A reducer that throws changes nothing, and its error goes
 * to the caller. Under DevTools the state in here is the whole history, not the app's state.
 */
export function createKernel(firstReducer: Reducer<unknown>, preloadedState: unknown): Store<unknown> {
  const actions = new Subject<UnknownAction>()
  const changes = new Subject<void>()
  let reducer: Reducer<unknown>
  let state: unknown
  let reducing: UnknownAction | undefined
  let failure: [unknown] | undefined

  function reduce(current: unknown, action: UnknownAction): unknown {
    try {
      return reducer(current, action)
    } catch (error) {
      // Thrown through `scan`, it would end the stream for good.
      failure = [error]
      return current
    }
  }

  actions.pipe(scan(reduce, preloadedState)).subscribe((next) => {
    state = next
  })

  function dispatch<A extends UnknownAction>(action: A): A {
    if (reducing) throw usageError('dispatch-in-reducer', reducing.type)
    reducing = action
    actions.next(action)
    const thrown = failure
    reducing = failure = undefined
    if (thrown) throw thrown[0]
    changes.next()
    return action
  }

  // DevTools knows these two actions by the start of their type.
  function install(next: Reducer<unknown>, type: string): void {
    if (typeof next !== 'function') throw usageError('not-a-reducer', describe(next))
    const previous = reducer
    reducer = next
    try {
      dispatch({ type })
    } catch (error) {
      reducer = previous
      throw error
    }
  }

  install(firstReducer, '@@redux/INIT')

  return {
    dispatch,
    getState: () => state,
    replaceReducer(next: Reducer<unknown>) {
      let type = '@@redux/REPLACE'
      // `combineReducers` warns of the keys that a new reducer drops, unless the type is Redux's own, with its random end.
      try {
        if (process.env.NODE_ENV !== 'production') type = reduxTypes.REPLACE
      } catch {}
      install(next, type)
    },
    subscribe(listener: () => void) {
      const subscription = changes.subscribe(() => listener())
      return () => subscription.unsubscribe()
    },
    // DevTools warns unless this key is there. The outer store fills it in.
    [Symbol.observable ?? '@@observable']: undefined,
  } as unknown as Store<unknown>
}
