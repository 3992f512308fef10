import { checkOptions, type RejectedOf, type TaskContext, type ValueOf } from '@millrace/store'
import { type AnyOptions, defineQuery } from './define-query.ts'
import type { RecordsOption } from './records/types.ts'
import type { CacheOptions, Query } from './types.ts'

/** The options of `createQuery`. */
export interface QueryOptions<Arg, Result, State, Dependencies, Rejected, Records>
  extends CacheOptions<NoInfer<Arg>, ValueOf<NoInfer<Result>>> {
  /** Fetches the data for one argument. It is a task's `run`. */
  run: (arg: Arg, context: TaskContext<State, Dependencies, Rejected>) => Result
  /** The `normalized` slice that keeps the records of an answer, or such slices by the answer's fields. */
  records?: Records & NoInfer<RecordsOption<ValueOf<Result>, Records>>
}

/**
 * A task whose result is cached for each argument. Arguments are compared by value.
 * @example
 * const getPost = createQuery('posts/get', {
 *   run: (id: string, { signal }) => fetchPost(id, signal),
 *   staleTime: 30_000,
 * })
 */
export function createQuery<
  // The compiler checks the other options once before it has read `run`, and only `never` lets them pass then.
  Arg = never,
  Result = never,
  Type extends string = string,
  State = unknown,
  Dependencies = unknown,
  Rejected = unknown,
  Records = undefined,
>(
  type: Type,
  options: QueryOptions<Arg, Result, State, Dependencies, Rejected, Records>,
): Query<
  [Arg] extends [never] ? void : Arg,
  ValueOf<Result>,
  Type,
  State,
  Dependencies,
  RejectedOf<Result, Rejected>,
  Records
>
export function createQuery(type: string, options: unknown): unknown {
  checkOptions('createQuery', options, type)
  return defineQuery(type, Object(options) as AnyOptions)
}
