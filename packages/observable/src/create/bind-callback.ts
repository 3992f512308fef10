import { Observable } from '../core/observable.ts'
import type { Untracked } from '../core/types.ts'
import { observeOn } from '../operators/observe-on.ts'
import { subscribeOn } from '../operators/subscribe-on.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { AsyncSubject } from '../subjects/async-subject.ts'
import { popScheduler, popSelector, type Selector, selecting } from './arguments.ts'

/** What a callback's arguments are emitted as: one as it is, and several as an array. */
export type CallbackResult<Results extends readonly unknown[]> = Results extends []
  ? void
  : Results extends [unknown]
    ? Results[0]
    : Results

/**
 * Turns a function that ends in a callback into one that returns an observable. The call is made at the first
 * subscription, and later ones share its result.
 * @example bindCallback(requestAnimationFrame)().subscribe(console.log)
 */
export function bindCallback(
  call: (...args: never[]) => void,
  select: (...results: Untracked[]) => unknown,
  scheduler?: SchedulerLike,
): (...args: Untracked[]) => Observable<Untracked>
export function bindCallback<Args extends readonly unknown[], Results extends readonly unknown[]>(
  call: (...args: [...Args, (...results: Results) => void]) => void,
  scheduler?: SchedulerLike,
): (...args: Args) => Observable<CallbackResult<Results>>
export function bindCallback(call: unknown, ...options: unknown[]): unknown {
  return bindWith(call, options, (results) => results)
}

/** `read` takes the results out of the callback's arguments, or throws the error that they hold. */
export function bindWith(
  call: unknown,
  options: unknown[],
  read: (callbackArguments: unknown[]) => unknown[],
): Selector {
  const scheduler = popScheduler(options)
  const select = popSelector(options)
  return function (this: unknown, ...args) {
    const result = new AsyncSubject<unknown>()
    let called = false
    const source = new Observable((out) => {
      result.subscribe(out)
      if (called) return
      called = true
      // A synchronous answer waits for the function to return, since that may still throw.
      let awaited = 2
      let answered = false
      const arrive = (): unknown => --awaited || result.complete()
      const callback = (...given: unknown[]): void => {
        try {
          const values = read(given)
          result.next(values.length > 1 ? values : values[0])
        } catch (error) {
          return result.error(error)
        }
        if (!answered) arrive()
        answered = true
      }
      Reflect.apply(call as Selector, this, [...args, callback])
      arrive()
    })
    return selecting(select, scheduler ? source.pipe(subscribeOn(scheduler), observeOn(scheduler)) : source)
  }
}
