import { Observable } from '../core/observable.ts'
import { PICK, Subscriber } from '../core/subscriber.ts'
import type { ObservableInput, ObservableInputTuple, ObservedValueOf } from '../core/types.ts'
import { listOrRecordOf, type OnlyAny, popSelector, selecting } from './arguments.ts'
import { EMPTY } from './empty.ts'
import { toObservable } from './from.ts'

/**
 * Emits the latest value of each input, whenever one emits and all have.
 * @example combineLatest({ width, height }).subscribe(({ width, height }) => console.log(width * height))
 */
export function combineLatest<T extends OnlyAny>(inputs: T): Observable<unknown>
export function combineLatest(inputs: readonly [] | Record<string, never>): Observable<never>
export function combineLatest<A extends readonly unknown[]>(
  inputs: readonly [...ObservableInputTuple<A>],
): Observable<A>
export function combineLatest<A extends readonly unknown[], R>(
  inputs: readonly [...ObservableInputTuple<A>],
  select: (...values: A) => R,
): Observable<R>
export function combineLatest<T extends Record<string, ObservableInput<unknown>>>(
  inputs: T,
): Observable<{ [K in keyof T]: ObservedValueOf<T[K]> }>
/** @deprecated Pass an array. */
export function combineLatest<A extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<A>]
): Observable<A>
/** @deprecated Pass an array. */
export function combineLatest<A extends readonly unknown[], R>(
  ...inputsAndSelect: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>
export function combineLatest(...args: unknown[]): Observable<unknown> {
  const select = popSelector(args)
  const [inputs, shape] = listOrRecordOf(args)
  if (!inputs.length) return EMPTY
  const combined = new Observable((out) => {
    const latest: unknown[] = inputs.map(() => undefined)
    let silent = inputs.length
    let running = inputs.length
    inputs.forEach((input, index) => {
      let heard = false
      const combine = (value: unknown): unknown => {
        latest[index] = value
        if (!heard) {
          heard = true
          silent--
        }
        return silent ? undefined : shape(latest)
      }
      toObservable(input).subscribe(new Subscriber(PICK, out, combine, () => --running || out.complete()))
    })
  })
  return selecting(select, combined)
}
