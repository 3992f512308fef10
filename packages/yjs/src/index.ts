export { received, type SlicePatch } from './received.ts'
export { shared } from './shared.ts'
export { syncWithYjs } from './sync-with-yjs.ts'
export type { SharedOptions, SharedSlice, YjsSync } from './types.ts'
