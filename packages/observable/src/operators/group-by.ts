import { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { type Outlet, type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction, SubjectLike } from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import { Subject } from '../subjects/subject.ts'

/**
 * The values that share a key.
 * @example const label = (group: GroupedObservable<string, Card>) => group.pipe(map(() => group.key))
 */
export interface GroupedObservable<K, T> extends Observable<T> {
  readonly key: K
}

/**
 * The options of `groupBy`.
 * @example const options: GroupByOptions<string, Card> = { duration: () => timer(60_000) }
 */
export interface GroupByOptions<K, T, E = T> {
  /** What a group gets in place of each value. */
  element?: (value: T) => E
  /** A stream whose first value closes the group and frees its key. */
  duration?: (group: GroupedObservable<K, E>) => ObservableInput<unknown>
  /** Makes the subject behind a group. */
  connector?: () => SubjectLike<E>
}

/**
 * Splits a stream into one stream for each key.
 * @example edits.pipe(groupBy((edit) => edit.id), mergeMap((group) => group.pipe(debounceTime(300))))
 */
export function groupBy<T, K extends T>(
  keyOf: (value: T) => value is K,
): OperatorFunction<T, GroupedObservable<true, K> | GroupedObservable<false, Exclude<T, K>>>
export function groupBy<T, K>(
  keyOf: (value: T) => K,
  options?: BasicGroupByOptions<K, T> & { element?: undefined },
): OperatorFunction<T, GroupedObservable<K, T>>
export function groupBy<T, K, E = T>(
  keyOf: (value: T) => K,
  options?: GroupByOptions<K, T, E>,
): OperatorFunction<T, GroupedObservable<K, E>>
/** @deprecated Pass options. */
export function groupBy<T, K, E = T>(
  keyOf: (value: T) => K,
  element?: (value: T) => E,
  duration?: (group: GroupedObservable<K, E>) => ObservableInput<unknown>,
  connector?: () => SubjectLike<E>,
): OperatorFunction<T, GroupedObservable<K, E>>
export function groupBy<T, K>(
  keyOf: (value: T) => K,
  second?: GroupByOptions<K, T, unknown> | ((value: T) => unknown),
  third?: GroupByOptions<K, T, unknown>['duration'],
  fourth?: () => SubjectLike<unknown>,
): OperatorFunction<T, GroupedObservable<K, unknown>> {
  const { element, duration, connector } =
    second && typeof second === 'object' ? second : { element: second, duration: third, connector: fourth }

  return operate((source, out) => {
    const groups = new Map<K, SubjectLike<unknown>>()
    // The source outlives `out` for as long as any group has a subscriber.
    let users = 1
    const release = (): void => {
      if (--users === 0) input.unsubscribe()
    }
    // With `out`, like a stage, so that a store can follow an effect's pipeline through it.
    const everyone: Outlet & { out: Outlet } = {
      out,
      adopt: noop,
      error(error) {
        for (const group of groups.values()) group.error(error)
        out.error(error)
      },
      complete() {
        for (const group of groups.values()) group.complete()
        out.complete()
      },
    }

    const open = (key: K): SubjectLike<unknown> => {
      const group = connector?.() ?? new Subject()
      groups.set(key, group)
      const values = new Observable((member) => {
        users++
        member.add(group.subscribe(member))
        return release
      })
      const grouped = Object.assign(values, { key })
      out.push(grouped)
      if (duration) {
        const ends: Outlet = {
          adopt: noop,
          error: (error) => group.error(error),
          complete: () => group.complete(),
        }
        const close = (): void => closer.complete()
        const closer: Subscriber<unknown> = stage(ends, close, undefined, undefined, () => groups.delete(key))
        input.add(toObservable(duration(grouped)).subscribe(closer))
      }
      return group
    }

    const route = (value: T): void => {
      const key = keyOf(value)
      const group = groups.get(key) ?? open(key)
      group.next(element ? element(value) : value)
    }
    const input = stage(everyone, route, undefined, undefined, () => groups.clear())
    out.add(release)
    source.subscribe(input)
  })
}

/**
 * RxJS's name for the options with no `element`.
 * @example const options: BasicGroupByOptions<string, Card> = { duration: (group) => group.pipe(debounceTime(5000)) }
 */
export type BasicGroupByOptions<K, T> = Omit<GroupByOptions<K, T>, 'element'>

/**
 * RxJS's name for the options with an `element`.
 * @example const options: GroupByOptionsWithElement<string, number, Card> = { element: (card) => card.position }
 */
export type GroupByOptionsWithElement<K, E, T> = GroupByOptions<K, T, E> & { element: (value: T) => E }
