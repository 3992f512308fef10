import { type QueryArguments, type QueryHandle, type UseQueryOptions, useBoundQuery } from '@millrace/binding'
import type { QuerySource } from '@millrace/query'
import { useLayoutEffect, useState } from 'preact/hooks'
import { useStore } from './provider.ts'
import { useSelector } from './use-selector.ts'

// Preact's `useEffect` waits for a frame, and the request should not.
const library = { useEffect: useLayoutEffect, useState }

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
