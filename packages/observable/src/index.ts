// What the workspace's other packages import. Users get `public.ts`, so the names below it are no promise.

export { trackCauses } from './core/track-causes.ts'
export { logWarning, watchWarnings } from './core/warning-log.ts'
export * from './public.ts'
