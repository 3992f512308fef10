import { type ErrorHandler, logError } from '../errors/report.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import type { History, Origin, Plugin, PluginHooks, Transition } from './plugin.ts'

/** A store's plugins. Errors are reported here too, since plugins get them before `onError` does. */
export interface PluginSet {
  /** Never throws. */
  readonly report: ErrorHandler
  /** Returns the first history that a plugin offers, and the origin of the actions that are typed into its monitor. */
  connect(
    plugins: readonly Plugin[],
    getState: () => unknown,
    send: (action: unknown, origin: Origin) => unknown,
  ): [History, Origin] | undefined
  each(call: (hooks: PluginHooks) => void): void
  deliver(transition: Transition): void
  dispose(): void
}

const callOnAction = (hooks: PluginHooks, transition?: Transition): void =>
  hooks.onAction?.(transition as Transition)

export function createPluginSet(onError: ErrorHandler = logError): PluginSet {
  let connected: [name: string, hooks: PluginHooks][] = []

  const report: ErrorHandler = (error, info) => {
    for (const handler of [...connected.map(([, hooks]) => hooks.onError?.bind(hooks)), onError]) {
      try {
        handler?.(error, info)
      } catch (handlerError) {
        logError(error, info)
        console.error('Millrace: onError failed too.', handlerError)
      }
    }
  }

  function each(call: (hooks: PluginHooks, transition?: Transition) => void, transition?: Transition): void {
    for (const [name, hooks] of connected) {
      try {
        call(hooks, transition)
      } catch (error) {
        report(error, { source: 'plugin', name, ...(transition && { action: transition.action }) })
      }
    }
  }

  return {
    report,
    each,
    deliver(transition) {
      if (connected.length) each(callOnAction, transition)
    },
    connect(plugins, getState, send) {
      let history: [History, Origin] | undefined
      const getHistory = (): History | undefined => history?.[0]
      for (const plugin of plugins) {
        if (typeof plugin?.connect !== 'function') throw usageError('not-a-plugin', describe(plugin))
        const origin = { source: 'plugin', name: plugin.name } as const
        const fail = (error: unknown): void => report(error, { ...origin })
        try {
          const hooks = plugin.connect({
            getState,
            dispatch: (action) => send(action, origin),
            report: fail,
            getHistory,
          })
          connected.push([plugin.name, hooks ?? {}])
          if (hooks?.history && (!history || history[0].fallback)) history = [hooks.history, origin]
        } catch (error) {
          fail(error)
        }
      }
      return history
    },
    dispose() {
      each((hooks) => hooks.dispose?.())
      connected = []
    },
  }
}
