import {
  type BoundQuery,
  bindQuery,
  type MaybeGetter,
  type QueryArguments,
  type QueryHandle,
  read,
  type UseQueryOptions,
} from '@millrace/binding'
import type { QuerySource, SkipToken } from '@millrace/query'
import { untrack } from 'svelte'
import { type Readable, readable, toStore } from 'svelte/store'
import { useStoreGetter } from './context.ts'

/**
 * The entry of `arg`, for `$post`. It is kept loaded and fresh while the component is mounted. Pass a getter if `arg`
 * depends on a prop or on state.
 * @example const post = useQuery(getPost, () => id) // $post.data, $post.status
 */
export function useQuery<Arg, Data, Rejected = unknown>(
  query: QuerySource<Arg, Data, Rejected>,
  ...rest: QueryArguments<NoInfer<Arg>, MaybeGetter<NoInfer<Arg> | SkipToken>>
): Readable<QueryHandle<Data, Rejected>>
export function useQuery(
  query: QuerySource<never, unknown>,
  arg?: unknown,
  options?: UseQueryOptions,
): unknown {
  const getStore = useStoreGetter()
  let last: BoundQuery | undefined
  const bounds = toStore(() => (last = bindQuery(getStore(), query, read(arg), options, last)))

  return readable<unknown>(undefined, (set) => {
    let current: BoundQuery | undefined
    let stop: (() => void) | undefined

    function follow(bound: BoundQuery): void {
      // Svelte passes an object on even if it is the same one.
      if (bound === current) return
      const { store, selectHandle } = bound
      const show = (): void => set(selectHandle(store.getState()))
      current = bound
      stop?.()
      // A server renders what the store has, and fetches nothing.
      const release = typeof document === 'undefined' ? undefined : bound.start()
      const unsubscribe = store.subscribe(show, selectHandle)
      stop = () => {
        unsubscribe()
        release?.()
      }
      show()
    }

    const unsubscribe = bounds.subscribe((bound) => untrack(() => follow(bound)))
    return () => {
      unsubscribe()
      stop?.()
    }
  })
}
