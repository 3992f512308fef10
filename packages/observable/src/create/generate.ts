import type { Observable } from '../core/observable.ts'
import { identity } from '../core/pipe.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { popScheduler } from './arguments.ts'
import { defer } from './defer.ts'
import { scheduled } from './scheduled.ts'

interface Loop<S> {
  initialState: S
  /** With none, the loop has no end. */
  condition?: (state: S) => boolean
  iterate: (state: S) => S
  scheduler?: SchedulerLike
}

/**
 * A `for` loop as an observable.
 * @example generate({ initialState: 1, condition: (n) => n < 100, iterate: (n) => n * 2 })
 */
export function generate<T, S>(loop: Loop<S> & { resultSelector: (state: S) => T }): Observable<T>
export function generate<S>(loop: Loop<S>): Observable<S>
/** @deprecated Pass options. */
export function generate<T, S>(
  initialState: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  select: (state: S) => T,
  scheduler?: SchedulerLike,
): Observable<T>
/** @deprecated Pass options. */
export function generate<S>(
  initialState: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  scheduler?: SchedulerLike,
): Observable<S>
export function generate(...args: unknown[]): Observable<unknown> {
  const {
    initialState,
    condition,
    iterate,
    resultSelector = identity,
    scheduler,
  } = (
    args.length === 1
      ? args[0]
      : {
          scheduler: popScheduler(args),
          initialState: args[0],
          condition: args[1],
          iterate: args[2],
          resultSelector: args[3],
        }
  ) as Loop<unknown> & { resultSelector?: (state: unknown) => unknown }

  function* values(): Generator<unknown> {
    for (let state = initialState; !condition || condition(state); state = iterate(state))
      yield resultSelector(state)
  }
  return defer(() => (scheduler ? scheduled(values(), scheduler) : values()))
}
