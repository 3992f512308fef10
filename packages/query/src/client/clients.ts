import type { Client } from './client.ts'

/** Each store's client, by the function that gives its live state: effects and plugins both get that function. */
export const clients: WeakMap<() => unknown, Client> = /* @__PURE__ */ new WeakMap()
