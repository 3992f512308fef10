import { isDevelopment, type Plugin, type StoreEnhancer } from '@millrace/store'
import type { composeWithDevTools, EnhancerOptions } from '@redux-devtools/extension'
import { createHistory } from './history.ts'
import { serializeOption } from './serialize.ts'

/** The extension's own options, and two of ours. Reducer errors follow the store's rules, not the extension's. */
export interface DevtoolsOptions extends Omit<EnhancerOptions, 'shouldCatchErrors'> {
  /** By default it is on in development and off in production. */
  enabled?: boolean
  /** During time travel, appends the app's own dispatches to the history instead of dropping them. */
  allowDispatchInPast?: boolean
  /** @internal The inspector's history engine, for a page that has no extension. */
  spareEngine?: StoreEnhancer
}

/**
 * Connects a store to the Redux DevTools extension. Time travel runs no effect. With no extension, and on a
 * server, it does nothing.
 * @example createStore({ slices, plugins: [devtools({ name: 'Board', maxAge: 200 })] })
 */
export function devtools(options: DevtoolsOptions = {}): Plugin {
  return {
    name: 'devtools',
    connect(host) {
      const { enabled, allowDispatchInPast = false, spareEngine, ...rest } = options
      const installed = extension()
      if (!installed && spareEngine) {
        const compose =
          (outer: StoreEnhancer): StoreEnhancer =>
          (create) =>
            outer(spareEngine(create))
        return { history: createHistory(compose, allowDispatchInPast, host.report) }
      }
      if (!installed || !(enabled ?? isDevelopment())) return {}
      const config = { ...rest, serialize: serializeOption(rest.serialize), shouldCatchErrors: false }
      return { history: createHistory(installed(config), allowDispatchInPast, host.report) }
    },
  }
}

/** The extension's `compose`. Its npm package is not imported, because it reads `process`, which may not exist. */
function extension(): typeof composeWithDevTools | undefined {
  return typeof window === 'undefined'
    ? undefined
    : Reflect.get(window, '__REDUX_DEVTOOLS_EXTENSION_COMPOSE__')
}
