import { Observable } from '../core/observable.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableInput, ObservableInputTuple, ObservedValueOf } from '../core/types.ts'
import { listOrRecordOf, type OnlyAny, popSelector, selecting } from './arguments.ts'
import { toObservable } from './from.ts'

/**
 * Emits the last value of each input, once all have completed. If one has no value, it just completes.
 * @example forkJoin({ user: api.user(), cards: api.cards() })
 */
export function forkJoin<T extends OnlyAny>(inputs: T): Observable<unknown>
export function forkJoin(inputs: readonly [] | Record<string, never>): Observable<never>
export function forkJoin<A extends readonly unknown[]>(
  inputs: readonly [...ObservableInputTuple<A>],
): Observable<A>
export function forkJoin<A extends readonly unknown[], R>(
  inputs: readonly [...ObservableInputTuple<A>],
  select: (...values: A) => R,
): Observable<R>
export function forkJoin<T extends Record<string, ObservableInput<unknown>>>(
  inputs: T,
): Observable<{ [K in keyof T]: ObservedValueOf<T[K]> }>
/** @deprecated Pass an array. */
export function forkJoin<A extends readonly unknown[]>(...inputs: [...ObservableInputTuple<A>]): Observable<A>
/** @deprecated Pass an array. */
export function forkJoin<A extends readonly unknown[], R>(
  ...inputsAndSelect: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>
export function forkJoin(...args: unknown[]): Observable<unknown> {
  const select = popSelector(args)
  const [inputs, shape] = listOrRecordOf(args)
  const joined = new Observable((out) => {
    const last: unknown[] = []
    let running = inputs.length
    if (!running) out.complete()
    inputs.forEach((input, index) => {
      const remember = (value: unknown): void => {
        last[index] = value
      }
      // After the input's teardown.
      const finishIfDecided = (): void => {
        if (index in last && running) return
        if (index in last) out.push(shape(last))
        out.complete()
      }
      toObservable(input).subscribe(stage(out, remember, () => running--, undefined, finishIfDecided))
    })
  })
  return selecting(select, joined)
}
