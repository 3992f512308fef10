import {
  type BoundQuery,
  bindQuery,
  type QueryArguments,
  type QueryHandle,
  queryParts,
  type UseQueryOptions,
} from '@millrace/binding'
import type { QuerySource, SkipToken } from '@millrace/query'
import {
  type ComputedRef,
  computed,
  inject,
  type MaybeRefOrGetter,
  ssrContextKey,
  toValue,
  watchPostEffect,
} from 'vue'
import { useSelector } from './composables.ts'
import { useStoreGetter } from './plugin.ts'

/**
 * A ref for each part of a query's state, and its `refetch`.
 * @example const post: QueryRefs<Post> = useQuery(getPost, () => id)
 */
export type QueryRefs<Data, Rejected = unknown> = {
  [Part in Exclude<keyof QueryHandle<Data>, 'refetch'>]: ComputedRef<QueryHandle<Data, Rejected>[Part]>
} & Pick<QueryHandle<Data, Rejected>, 'refetch'>

/**
 * Refs of the entry of `arg`, which is kept loaded and fresh while the component is mounted. `arg` may be a ref or a
 * getter.
 * @example const { data, status, error } = useQuery(getPost, () => props.id)
 */
export function useQuery<Arg, Data, Rejected = unknown>(
  query: QuerySource<Arg, Data, Rejected>,
  ...rest: QueryArguments<NoInfer<Arg>, MaybeRefOrGetter<NoInfer<Arg> | SkipToken>>
): QueryRefs<Data, Rejected>
export function useQuery(
  query: QuerySource<never, unknown>,
  arg?: unknown,
  options?: UseQueryOptions,
): unknown {
  const getStore = useStoreGetter()
  let last: BoundQuery | undefined
  const bound = computed(() => (last = bindQuery(getStore(), query, toValue(arg), options, last)))
  const handle = useSelector(() => bound.value.selectHandle)
  // A server renders what the store has, and fetches nothing.
  if (!inject(ssrContextKey, null)) watchPostEffect((onCleanup) => onCleanup(bound.value.start()))
  return queryParts(() => handle.value, computed)
}
