// The development checks of `persist` and `outbox`. They only warn. In production, bundlers drop this whole folder.
import { checkOptions, type Plugin, type PluginHooks, type PluginHost } from '@millrace/store'
import type { Outbox, OutboxOptions } from '../outbox/types.ts'
import type { Persistence, PersistOptions } from '../types.ts'
import { createOwnerCheck } from './owner-check.ts'
import { checkKey, checkStorage, expectStore } from './setup-checks.ts'
import { createTaskNameCheck } from './task-name-check.ts'

declare const process: { env: { NODE_ENV?: string } }

/** `extend` is called for each store that the plugin has joined, and gives the hooks for that store. */
function afterConnect(plugin: Plugin, extend: (host: PluginHost, hooks: PluginHooks) => PluginHooks): void {
  const { connect } = plugin
  plugin.connect = (host) => extend(host, connect(host))
}

export function checkPersist(plugin: Persistence, options: PersistOptions): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('persist', options, options.key)
      const markConnected = expectStore(plugin, options)
      afterConnect(plugin, (host, hooks) => {
        markConnected()
        checkKey(host, plugin.name, options.key)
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
      const markConnected = expectStore(plugin, options)
      afterConnect(plugin, (host, hooks) => {
        markConnected()
        checkKey(host, plugin.name, options.key)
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
