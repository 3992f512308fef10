export { persist } from './persist.ts'
export { restored } from './restored.ts'
export { indexedDbStorage } from './storage/indexed-db.ts'
export type { Persistence, PersistOptions, PersistStatus, PersistStorage } from './types.ts'
