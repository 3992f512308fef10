export { received } from './received.ts'
export { shared } from './shared.ts'
export { syncWithYjs } from './sync-with-yjs.ts'
export type { SharedSlice, YjsSync } from './types.ts'
