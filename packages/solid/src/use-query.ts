import {
  type BoundQuery,
  bindQuery,
  type MaybeGetter,
  type QueryArguments,
  type QuerySignals,
  queryParts,
  read,
  type UseQueryOptions,
} from '@millrace/binding'
import type { QuerySource, SkipToken } from '@millrace/query'
import { createEffect, createMemo, onCleanup, untrack } from 'solid-js'
import { useSelector } from './accessors.ts'
import { useProvided } from './provider.ts'

/**
 * Accessors of the entry of `arg`, which is kept loaded and fresh while the component is mounted. `arg` may be an
 * accessor.
 * @example const { data, status, error } = useQuery(getPost, () => props.id)
 */
export function useQuery<Arg, Data, Rejected = unknown>(
  query: QuerySource<Arg, Data, Rejected>,
  ...rest: QueryArguments<NoInfer<Arg>, MaybeGetter<NoInfer<Arg> | SkipToken>>
): QuerySignals<Data, Rejected>
export function useQuery(
  query: QuerySource<never, unknown>,
  arg?: unknown,
  options?: UseQueryOptions,
): unknown {
  const [getStore] = useProvided()
  const bound = createMemo<BoundQuery>((last) => bindQuery(getStore(), query, read(arg), options, last))
  createEffect(() => {
    const { start } = bound()
    onCleanup(untrack(start))
  })
  return queryParts(
    useSelector(() => bound().selectHandle),
    createMemo,
    untrack,
  )
}
