// The types of the actions that the root reducer handles itself, so that a recording replays with no plugin.

/** Adds a lazy slice. The payload is `{ name, state? }`. */
export const ADDED = '@@millrace/added'

/** Sent by `millrace/persist`. The payload holds stored states by slice name. */
export const RESTORED = '@@millrace/restored'
