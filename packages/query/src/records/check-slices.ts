import { isSliceUsedBy, noteSliceUse, type SliceLike, warn } from '@millrace/store'
import { CACHE_NAME } from '../cache/query-cache.ts'
import type { Client } from '../client/client.ts'
import type { Shape } from './map-records.ts'

declare const process: { env: { NODE_ENV?: string } }

/** In development, warns of a set-up in which a query's lists would be empty, or would lack their optimistic changes. */
export function checkSlices({ host: { liveState } }: Client, type: string, slices: Shape[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      for (const slice of slices as (Shape & SliceLike & { name: string })[]) {
        // The store's slice may have further wrappers, but must have all of these.
        const accepts = (inStore: Shape): boolean =>
          inStore.recordSlice === slice.recordSlice && Object.keys(slice).every((key) => key in inStore)
        noteSliceUse(liveState, slice, `The query "${type}"`, accepts)
        const isPersisted = (name: string): boolean => isSliceUsedBy(liveState, name, 'persist')
        // Later, since `persist` takes its slices after the store's first effects have started.
        void Promise.resolve().then(() => {
          if (isPersisted(CACHE_NAME) && !isPersisted(slice.name))
            warn('records-not-persisted', type, slice.name)
        })
      }
    }
  } catch {}
}
