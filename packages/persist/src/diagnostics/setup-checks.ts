import { type PluginHost, warn } from '@millrace/store'
import type { Outbox } from '../outbox/types.ts'
import { openStorage } from '../storage/open-storage.ts'
import { isClient } from '../storage/page.ts'
import type { Persistence, PersistOptions } from '../types.ts'

/** Milliseconds. Under the 5 s after which test runners give up, so that a test that hangs shows the warning. */
const STORE_WAIT = 3000

/**
 * Warns if the app uses `ready` or `status$`, and no store takes the plugin soon. A plugin that nothing waits for may
 * rightly be unused, as in a test that imports it. Returns the function to call when a store has taken it.
 */
export function expectStore(
  plugin: Persistence | Outbox,
  { key, storage }: Pick<PersistOptions, 'key' | 'storage'>,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isConnected = false

  function onTimeout(): void {
    // A server may make its first store at its first request.
    if (isClient() || openStorage(storage)) warn('plugin-not-added', plugin.name, key)
  }

  function startTimer(): void {
    if (isConnected || timer !== undefined) return
    timer = setTimeout(onTimeout, STORE_WAIT)
    Object(timer).unref?.()
  }

  for (const member of ['ready', 'status$'] as const) {
    let value: unknown = plugin[member]
    Object.defineProperty(plugin, member, {
      get() {
        startTimer()
        return value
      },
      // A test may stub the member, as it can in production.
      set(stub) {
        value = stub
      },
    })
  }
  return () => {
    isConnected = true
    clearTimeout(timer)
  }
}

/** A store goes by its plugins' `getState`. Two stores may share a key, as after a hot reload. */
const keysByStore: WeakMap<PluginHost['getState'], Set<string>> = /* @__PURE__ */ new WeakMap()

export function checkKey({ getState }: PluginHost, plugin: string, key: string): void {
  const keys = keysByStore.get(getState) ?? new Set()
  if (keys.has(`${plugin} ${key}`)) warn('shared-key', plugin, key)
  keysByStore.set(getState, keys.add(`${plugin} ${key}`))
}

/** Each key is warned of once, since tests make many stores. */
const keysWithoutStorage: Set<string> = /* @__PURE__ */ new Set()

/** Only a warning, unlike the outbox's error: an app may turn `persist` off on purpose, as when a user refuses storage. */
export function checkStorage({ status$ }: Persistence, key: string): void {
  const current = status$.subscribe(({ status }) => {
    if (status !== 'off' || !isClient() || keysWithoutStorage.has(key)) return
    keysWithoutStorage.add(key)
    warn('no-storage', key)
  })
  current.unsubscribe()
}
