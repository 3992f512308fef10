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
import { timeout } from '../operators/timeout.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'

/**
 * @deprecated Use `EMPTY`.
 * @example request.pipe(catchError(() => empty()))
 */
export function empty(scheduler?: SchedulerLike): Observable<never> {
  return scheduler ? subscribeOn<never>(scheduler)(EMPTY) : EMPTY
}

/**
 * @deprecated Use `map(() => value)`.
 * @example clicks.pipe(mapTo(1))
 */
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

/**
 * @deprecated Use `map` with optional chaining.
 * @example users.pipe(pluck('id'))
 */
export function pluck<T, Key extends keyof T>(key: Key): OperatorFunction<T, T[Key]>
/** @deprecated Use `map` with optional chaining. */
export function pluck<T, Keys extends PropertyKey[]>(...keys: Keys): OperatorFunction<T, Plucked<T, Keys>>
export function pluck(...keys: PropertyKey[]): OperatorFunction<unknown, unknown> {
  if (!keys.length) throw new Error('list of properties cannot be empty.')
  return map((value) => keys.reduce((part: Untracked, key) => part?.[key], value))
}

/**
 * @deprecated Use `mergeMap`.
 * @example files.pipe(flatMap((file) => upload(file)))
 */
export const flatMap: typeof mergeMap = mergeMap

/**
 * @deprecated Use `combineLatestAll`.
 * @example of(width, height).pipe(combineAll())
 */
export const combineAll: typeof combineLatestAll = combineLatestAll

/**
 * @deprecated Use `concatMap(() => inner)`.
 * @example clicks.pipe(concatMapTo(request))
 */
export function concatMapTo<O extends ObservableInput<unknown>, T = unknown, R = ObservedValueOf<O>>(
  inner: O,
  select?: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R> {
  return concatMap(() => inner, select)
}

/**
 * @deprecated Use `switchMap(() => inner)`.
 * @example clicks.pipe(switchMapTo(interval(1000)))
 */
export function switchMapTo<O extends ObservableInput<unknown>, T = unknown, R = ObservedValueOf<O>>(
  inner: O,
  select?: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R> {
  return switchMap(() => inner, select)
}

/**
 * Starts the same inner stream for each value, and emits from all of them.
 * @deprecated Use `mergeMap(() => inner)`.
 * @example clicks.pipe(mergeMapTo(interval(1000)))
 */
export function mergeMapTo<O extends ObservableInput<unknown>>(
  inner: O,
  concurrent?: number,
): OperatorFunction<unknown, ObservedValueOf<O>>
/** @deprecated Use `mergeMap`, with `map` on the inner stream. */
export function mergeMapTo<T, R, O extends ObservableInput<unknown>>(
  inner: O,
  select: ResultSelector<T, ObservedValueOf<O>, R>,
  concurrent?: number,
): OperatorFunction<T, R>
export function mergeMapTo(
  inner: ObservableInput<unknown>,
  second?: number | ResultSelector<unknown, unknown, unknown>,
  concurrent?: number,
): OperatorFunction<unknown, unknown> {
  // mergeMap tells a limit from a selector itself, though none of its overloads takes both.
  return mergeMap(() => inner, second as undefined, concurrent)
}

/**
 * Switches to `fallback` when a value takes longer than `due` milliseconds, or the first comes after that date.
 * @deprecated Use `timeout({ each, with: () => fallback })`, or `first` for a date.
 * @example request.pipe(timeoutWith(5000, of(cached)))
 */
export function timeoutWith<T, R>(
  due: number | Date,
  fallback: ObservableInput<R>,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T | R> {
  if (!fallback) throw new TypeError('timeoutWith needs a stream to switch to.')
  const limit = due instanceof Date ? { first: due } : { each: due }
  return timeout({ ...limit, scheduler, with: () => fallback }) as OperatorFunction<T, T | R>
}
