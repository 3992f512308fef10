import { isDevelopment, type Plugin, type StoreEnhancer } from '@millrace/store'
import type { EnhancerOptions } from '@redux-devtools/extension'
import { createHistory } from './history.ts'
import { handleImports } from './imports.ts'
import { serializeOption } from './serialize.ts'
import { createStateSanitizer } from './state-sanitizer.ts'

/**
 * The extension's own options, and three of ours. Reducer errors follow the store's rules, not the extension's.
 * @example const options: DevtoolsOptions = { name: 'Board', maxAge: 200, allowDispatchInPast: true }
 */
export interface DevtoolsOptions extends Omit<EnhancerOptions, 'shouldCatchErrors'> {
  /** By default it is on in development and off in production. */
  enabled?: boolean
  /** During time travel, appends the app's own dispatches to the history instead of dropping them. */
  allowDispatchInPast?: boolean
  /**
   * Another `composeWithDevTools`, to use in place of the browser extension's. It is called with the other options.
   * @example compose: (options) => composeWithDevTools({ ...options, realtime: true, port: 8000 })
   */
  compose?: (options: object) => unknown
  /** @internal The inspector's history engine, for a page that has no extension. */
  spareEngine?: StoreEnhancer
}

/**
 * Connects a store to the Redux DevTools extension. Time travel runs no effect. With no extension and no
 * `compose`, as on a server, it does nothing.
 * @example createStore({ slices, plugins: [devtools({ name: 'Board', maxAge: 200 })] })
 */
export function devtools(options: DevtoolsOptions = {}): Plugin {
  return {
    name: 'devtools',
    connect(host) {
      const { enabled, allowDispatchInPast = false, spareEngine, compose: given, ...rest } = options
      const composeWith = given ?? extension()
      if (!composeWith && spareEngine) {
        const compose: Compose = (outer) => (create) => outer(spareEngine(create))
        return { history: createHistory(compose, allowDispatchInPast, host.report) }
      }
      if (!composeWith || !(enabled ?? isDevelopment())) return {}
      const connect = checkedCompose(composeWith, {
        ...rest,
        serialize: serializeOption(rest.serialize),
        stateSanitizer: createStateSanitizer(rest.stateSanitizer),
        shouldCatchErrors: false,
      })
      // The extension shows a thrown error in its monitor. The remote client would stop listening instead.
      const imports = handleImports(Boolean(rest.stateSanitizer), given && host.report)
      const compose: Compose = (outer) => (create) => connect(outer)(imports(create))
      return { history: createHistory(compose, allowDispatchInPast, host.report) }
    },
  }
}

/** What a `composeWithDevTools` returns for its options. */
type Compose = (outer: StoreEnhancer) => StoreEnhancer

function checkedCompose(composeWith: unknown, options: EnhancerOptions): Compose {
  const compose = typeof composeWith === 'function' && composeWith(options)
  try {
    // This also fails for a composeWithDevTools that has been given its options already.
    compose((create: unknown) => create)
    return compose
  } catch (cause) {
    throw new Error(
      'The `compose` option of devtools() is not a composeWithDevTools. Write compose: (options) => composeWithDevTools({ ...options }).',
      { cause },
    )
  }
}

/** The extension's `composeWithDevTools`. docs/internals/architecture.md says why its npm package is not imported. */
function extension(): unknown {
  return typeof window === 'undefined'
    ? undefined
    : Reflect.get(window, '__REDUX_DEVTOOLS_EXTENSION_COMPOSE__')
}
