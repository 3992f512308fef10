import type { Observable } from '../core/observable.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction, Untracked } from '../core/types.ts'
import { EMPTY } from '../create/empty.ts'
import { combineLatestAll } from '../operators/combine-latest-all.ts'
import { concatMap } from '../operators/concat-map.ts'
import { map } from '../operators/map.ts'
import { mergeMap } from '../operators/merge-map.ts'
import type { ResultSelector } from '../operators/result-selector.ts'
import { subscribeOn } from '../operators/subscribe-on.ts'
import { switchMap } from '../operators/switch-map.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'

/** @deprecated Use `EMPTY`. */
export function empty(scheduler?: SchedulerLike): Observable<never> {
  return scheduler ? subscribeOn<never>(scheduler)(EMPTY) : EMPTY
}

/** @deprecated Use `map(() => value)`. */
export function mapTo<R>(value: R): OperatorFunction<unknown, R>
/** @deprecated Use `map(() => value)`. */
export function mapTo<T, R>(value: R): OperatorFunction<T, R>
export function mapTo(value: unknown): OperatorFunction<unknown, unknown> {
  return map(() => value)
}

type Plucked<T, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Key extends keyof T
    ? Plucked<T[Key], Rest>
    : unknown
  : T

/** @deprecated Use `map` with optional chaining. */
export function pluck<T, Key extends keyof T>(key: Key): OperatorFunction<T, T[Key]>
/** @deprecated Use `map` with optional chaining. */
export function pluck<T, Keys extends PropertyKey[]>(...keys: Keys): OperatorFunction<T, Plucked<T, Keys>>
export function pluck(...keys: PropertyKey[]): OperatorFunction<unknown, unknown> {
  if (!keys.length) throw new Error('list of properties cannot be empty.')
  return map((value) => keys.reduce((part: Untracked, key) => part?.[key], value))
}

/** @deprecated Use `mergeMap`. */
export const flatMap: typeof mergeMap = mergeMap

/** @deprecated Use `combineLatestAll`. */
export const combineAll: typeof combineLatestAll = combineLatestAll

/** @deprecated Use `concatMap(() => inner)`. */
export function concatMapTo<O extends ObservableInput<unknown>, T = unknown, R = ObservedValueOf<O>>(
  inner: O,
  select?: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R> {
  return concatMap(() => inner, select)
}

/** @deprecated Use `switchMap(() => inner)`. */
export function switchMapTo<O extends ObservableInput<unknown>, T = unknown, R = ObservedValueOf<O>>(
  inner: O,
  select?: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R> {
  return switchMap(() => inner, select)
}
