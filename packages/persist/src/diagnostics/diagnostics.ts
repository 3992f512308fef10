// The development checks of `persist` and `outbox`. They only warn. In production, bundlers drop this whole folder.
import { checkOptions, type PluginHooks, type PluginHost } from '@millrace/store'
import type { Outbox, OutboxOptions } from '../outbox/types.ts'
import type { Persistence, PersistOptions } from '../types.ts'
import { createOwnerCheck } from './owner-check.ts'
import { checkKey, checkStorage, expectStore } from './setup-checks.ts'
import { createTaskNameCheck } from './task-name-check.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The checks that both plugins get. `extend` is called for each store that takes the plugin, and gives its hooks. */
function checkPlugin(
  plugin: Persistence | Outbox,
  options: PersistOptions | OutboxOptions,
  extend: (host: PluginHost, hooks: PluginHooks) => PluginHooks,
): void {
  const { connect } = plugin
  const markConnected = expectStore(plugin, options)
  plugin.connect = (host) => {
    const hooks = connect(host)
    markConnected()
    checkKey(host, plugin.name, options.key)
    return extend(host, hooks)
  }
}

export function checkPersist(plugin: Persistence, options: PersistOptions): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('persist', options, options.key)
      checkPlugin(plugin, options, (_, hooks) => {
        checkStorage(plugin, options.key)
        return hooks
      })
    }
  } catch {}
}

export function checkOutbox(plugin: Outbox, options: OutboxOptions): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('outbox', options, options.key)
      checkOptions('outbox’s retry', options.retry, options.key)
      checkPlugin(plugin, options, (host, hooks) => {
        // With no storage it has no hooks, and one plugin may serve all the stores of a server.
        if (!hooks.onAction) return hooks
        const checkTaskName = createTaskNameCheck(options.tasks)
        const checkOwner = options.owner && createOwnerCheck(host, plugin.status$, options.owner)
        return {
          ...hooks,
          onAction(transition) {
            hooks.onAction?.(transition)
            checkTaskName(transition.action)
            checkOwner?.(transition)
          },
        }
      })
    }
  } catch {}
}
