import { Observable } from '../core/observable.ts'
import { pull } from '../core/pull.ts'
import type { ObservableInput } from '../core/types.ts'
import { observeOn } from '../operators/observe-on.ts'
import { subscribeOn } from '../operators/subscribe-on.ts'
import { later, repeatedly, type SchedulerLike } from '../schedulers/scheduler.ts'
import { toObservable } from './from.ts'

/**
 * `from`, with the subscription and each value as a job on a scheduler.
 * @example scheduled([1, 2, 3], asyncScheduler)
 */
export function scheduled<T>(input: ObservableInput<T>, scheduler: SchedulerLike): Observable<T> {
  const source = toObservable(input)
  const value = Object(input)
  const isPushed = [Symbol.observable, '@@observable', 'subscribe', 'then'].some(
    (key) => typeof value[key] === 'function',
  )
  if (isPushed) return source.pipe(subscribeOn(scheduler), observeOn(scheduler))

  return new Observable((out) => {
    const send = (result: IteratorResult<T>): void => (result.done ? out.complete() : out.push(result.value))
    const fail = (error: unknown): void => out.error(error)

    function pullFrom(iterator: Iterator<T>): void {
      const step = (): void => {
        try {
          send(iterator.next())
        } catch (error) {
          fail(error)
        }
      }
      out.add(() => iterator.return?.())
      repeatedly(out, scheduler, step)
    }

    function awaitFrom(iterator: AsyncIterator<T>): void {
      const step = (): Promise<void> =>
        iterator.next().then((result) => {
          send(result)
          later(out, scheduler, step)
        }, fail)
      out.add(() => void iterator.return?.())
      later(out, scheduler, step)
    }

    if (typeof value.length === 'number') pullFrom(Array.prototype.values.call(value))
    else if (value[Symbol.asyncIterator])
      later(out, scheduler, () => awaitFrom(value[Symbol.asyncIterator]()))
    else if (value[Symbol.iterator]) later(out, scheduler, () => pullFrom(value[Symbol.iterator]()))
    else later(out, scheduler, () => awaitFrom(pull(source)))
  })
}
