// What the workspace's other packages import. Users get `public.ts`, so the names below it are no promise.

export { type EntrySummary, summarizeEntries } from './client/summarize-entries.ts'
export * from './public.ts'
