import { computed, effect, type Signal, untracked } from '@angular/core'
import {
  type BoundQuery,
  bindQuery,
  type MaybeGetter,
  type QueryArguments,
  type QueryHandle,
  queryParts,
  read,
  type UseQueryOptions,
} from '@millrace/binding'
import type { QuerySource, SkipToken } from '@millrace/query'
import { injectStoreGetter } from './provider.ts'
import { injectSelector } from './signals.ts'

/**
 * A signal for each part of a query's state, and its `refetch`.
 * @example const post: QuerySignals<Post> = injectQuery(getPost, () => id)
 */
export type QuerySignals<Data, Rejected = unknown> = {
  [Part in Exclude<keyof QueryHandle<Data>, 'refetch'>]: Signal<QueryHandle<Data, Rejected>[Part]>
} & Pick<QueryHandle<Data, Rejected>, 'refetch'>

/**
 * Signals of the entry of `arg`, which is kept loaded and fresh until the component is destroyed. `arg` may be a
 * signal, or a function that reads inputs.
 * @example
 * import { input } from '@angular/core'
 *
 * class PostPage {
 *   readonly id = input.required<string>()
 *   readonly post = injectQuery(getPost, this.id) // post.data(), post.status()
 * }
 */
export function injectQuery<Arg, Data, Rejected = unknown>(
  query: QuerySource<Arg, Data, Rejected>,
  ...rest: QueryArguments<NoInfer<Arg>, MaybeGetter<NoInfer<Arg> | SkipToken>>
): QuerySignals<Data, Rejected>
export function injectQuery(
  query: QuerySource<never, unknown>,
  arg?: unknown,
  options?: UseQueryOptions,
): unknown {
  const getStore = injectStoreGetter()
  let last: BoundQuery | undefined
  const bound = computed(() => (last = bindQuery(getStore(), query, read(arg), options, last)))
  effect((onCleanup) => onCleanup(untracked(bound().start)))
  return queryParts(
    injectSelector(() => bound().selectHandle),
    computed,
    untracked,
  )
}
