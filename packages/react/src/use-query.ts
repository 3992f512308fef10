import { type QueryArguments, type QueryHandle, type UseQueryOptions, useBoundQuery } from '@millrace/binding'
import type { QueryResult, QuerySource } from '@millrace/query'
import type { Store } from '@millrace/store'
import { useEffect, useState } from 'react'
import { useStore } from './provider.ts'
import { useSelector } from './use-selector.ts'

/** The milliseconds that React gets to mount a component whose data has come, before that data is stale or unused. */
const TIME_TO_MOUNT = 1000

// A passive effect, since React ends layout effects whenever Suspense hides their component.
const library = { useEffect, useState }

/**
 * The entry of `arg`, which is kept loaded and fresh while the component is mounted.
 * @example const { data, status, error, isFetching, refetch } = useQuery(getPost, id)
 */
export function useQuery<Arg, Data, Rejected = unknown>(
  query: QuerySource<Arg, Data, Rejected>,
  ...rest: QueryArguments<NoInfer<Arg>>
): QueryHandle<Data, Rejected>
export function useQuery(
  query: QuerySource<never, unknown>,
  arg?: unknown,
  options?: UseQueryOptions,
): unknown {
  return useSelector(useBoundQuery(library, useStore(), query, arg, options).selectHandle)
}

const hasEnded = ({ status }: QueryResult<unknown>): boolean =>
  status === 'fulfilled' || status === 'rejected'

/** Errors that a boundary has had time to show. A component that meets one of them has come back, and tries again. */
const shownErrors = /* @__PURE__ */ new WeakSet<object>()

/** Resolves when the entry has data or an error. A suspended component has no effects, so this observes for it. */
function load(store: Store, query: QuerySource<unknown, unknown>, arg: unknown): Promise<void> {
  // Throws here if the store lacks the query, since React would only render again for a rejected promise.
  query.check(store)
  const select = query.select(arg)
  return new Promise((resolve) =>
    // Not in the render, where a dispatch would update other components.
    queueMicrotask(() => {
      const release = query.hold(store, arg, TIME_TO_MOUNT)
      const unsubscribe = store.subscribe(check, select)
      function check(): void {
        if (!hasEnded(select(store.getState()))) return
        unsubscribe()
        // It is still the old error if nothing could be fetched, as during time travel.
        shownErrors.delete(select(store.getState()).error as object)
        setTimeout(release, TIME_TO_MOUNT)
        resolve()
      }
      check()
    }),
  )
}

/**
 * Like `useQuery`, but it suspends until there is data. If the first fetch fails, it throws the error to a boundary.
 * @example const { data: post } = useSuspenseQuery(getPost, id)
 */
export function useSuspenseQuery<Arg, Data, Rejected = unknown>(
  query: QuerySource<Arg, Data, Rejected>,
  ...arg: undefined extends Arg ? [arg?: NoInfer<Arg>] : [arg: NoInfer<Arg>]
): QueryHandle<Data, Rejected> & { status: 'fulfilled' | 'rejected'; data: Data }
export function useSuspenseQuery(query: QuerySource<unknown, unknown>, arg?: unknown): unknown {
  const store = useStore() as Store
  const { selectHandle } = useBoundQuery(library, store, query, arg, undefined, TIME_TO_MOUNT)
  const selected = useSelector(selectHandle)
  // Hydration selects from the page's first state, which lacks what the server has suspended on.
  const handle = hasEnded(selected) ? selected : selectHandle(store.getState())
  const error = handle.data === undefined && handle.error
  if (handle.status === 'pending' || (error && shownErrors.has(error))) throw load(store, query, arg)
  if (!error) return handle
  setTimeout(() => shownErrors.add(error), TIME_TO_MOUNT)
  throw Object.assign(new Error(error.message), error)
}
