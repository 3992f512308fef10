// The types of the actions that the root reducer handles itself, so that a recording replays with no plugin.

/** Adds a lazy slice. The payload is `{ name, state? }`. */
export const ADDED = '@@millrace/added'

/** Sent by `millrace/persist`. The payload holds stored states by slice name. */
export const RESTORED = '@@millrace/restored'

/** The type of `resetStore`. The payload is `{ keep }`, a list of slice names. */
export const RESET = '@@millrace/reset'

/** Ends a request whose last action did not reach the reducers. It has the request's `meta.requestId`. */
export const ABANDONED = '@@millrace/abandoned'

/** The task types whose open requests some reducer keeps in its state. Only these need `ABANDONED`. */
export const trackedTaskTypes: Set<string> = /* @__PURE__ */ new Set()

/** The ends of the types of a request's last action, as in `cards/save/fulfilled`. */
export const ENDINGS = ['fulfilled', 'rejected', 'cancelled', 'dropped'] as const
