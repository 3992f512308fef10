export { indexedDbStorage } from './indexed-db.ts'
export { persist } from './persist.ts'
export { restored } from './restored.ts'
export type { Persistence, PersistOptions, PersistStatus, PersistStorage } from './types.ts'
