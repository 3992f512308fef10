import type { PluginHost } from '@millrace/store'

/** The `ready` of each `persist` of a store, for the outbox to wait for. A store goes by its plugins' `getState`. */
export const firstLoads: WeakMap<PluginHost['getState'], Promise<void>[]> = /* @__PURE__ */ new WeakMap()
