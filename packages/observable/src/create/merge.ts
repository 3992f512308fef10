import type { Observable } from '../core/observable.ts'
import type { ObservableInputTuple } from '../core/types.ts'
import { mergeAll } from '../operators/merge-all.ts'
import type { Input } from './arguments.ts'
import { from } from './from.ts'

/**
 * Emits from all inputs. A number at the end limits how many are subscribed to at once.
 * @example merge(clicks, keys)
 */
export function merge<A extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<A>]
): Observable<A[number]>
export function merge<A extends readonly unknown[]>(
  ...inputsAndLimit: [...ObservableInputTuple<A>, number?]
): Observable<A[number]>
export function merge(...args: unknown[]): Observable<unknown> {
  const limit = typeof args.at(-1) === 'number' ? (args.pop() as number) : Infinity
  const inputs = args as Input[]
  return inputs.length === 1 ? from(inputs[0] as Input) : mergeAll(limit)(from(inputs))
}
