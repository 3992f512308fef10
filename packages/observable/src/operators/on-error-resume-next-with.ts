import type { ObservableInputTuple, OperatorFunction } from '../core/types.ts'
import { listOf } from '../create/arguments.ts'
import { onErrorResumeNext } from '../create/on-error-resume-next.ts'

/**
 * Goes on with other inputs when the source has ended, well or badly.
 * @example cached.pipe(onErrorResumeNextWith(fresh))
 */
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, T | A[number]>
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>
export function onErrorResumeNextWith(...args: unknown[]): OperatorFunction<unknown, unknown> {
  return (source) => onErrorResumeNext([source, ...listOf(args)])
}
