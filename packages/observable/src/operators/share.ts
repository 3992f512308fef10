import { Observable } from '../core/observable.ts'
import { nowhere, type Subscriber, stage, untilValue } from '../core/subscriber.ts'
import type { Subscription } from '../core/subscription.ts'
import type { MonoTypeOperatorFunction, ObservableInput, SubjectLike, Thrown } from '../core/types.ts'
import { from } from '../create/from.ts'
import { Subject } from '../subjects/subject.ts'

/**
 * The options of `share`. A reset is immediate, never, or at the first value of a stream.
 * @example const lingering: ShareConfig<number> = { resetOnRefCountZero: () => timer(5000) }
 */
export interface ShareConfig<T> {
  /** Makes the subject through which the source is shared. */
  connector?: () => SubjectLike<T>
  resetOnError?: boolean | ((error: Thrown) => ObservableInput<unknown>)
  resetOnComplete?: boolean | (() => ObservableInput<unknown>)
  /** Whether to unsubscribe from the source when the last subscriber leaves. */
  resetOnRefCountZero?: boolean | (() => ObservableInput<unknown>)
}

/**
 * Lets all subscribers share one subscription to the source. After a reset, the next subscriber starts a new one.
 * @example const shared = messages.pipe(share())
 */
export function share<T>(options: ShareConfig<T> = {}): MonoTypeOperatorFunction<T> {
  const {
    connector = () => new Subject<T>(),
    resetOnError = true,
    resetOnComplete = true,
    resetOnRefCountZero = true,
  } = options
  return (source) => {
    let subject: SubjectLike<T> | undefined
    let connection: Subscriber<T> | undefined
    let pendingReset: Subscription | undefined
    let subscribers = 0
    let ended = false

    function reset(): void {
      pendingReset?.unsubscribe()
      subject = connection = undefined
      ended = false
    }

    function disconnect(): void {
      const old = connection
      reset()
      old?.unsubscribe()
    }

    function plan(
      act: () => void,
      when: NonNullable<ShareConfig<T>['resetOnError']>,
      ...error: [unknown?]
    ): void {
      pendingReset?.unsubscribe()
      if (when === true) act()
      else if (when) pendingReset = from(when(...(error as [unknown]))).subscribe(untilValue(nowhere, act))
    }

    function connectTo(shared: SubjectLike<T>): void {
      connection = stage(
        nowhere,
        (value: T) => shared.next(value),
        () => {
          ended = true
          plan(reset, resetOnComplete)
          shared.complete()
        },
        (error) => {
          ended = true
          plan(reset, resetOnError, error)
          shared.error(error)
        },
      )
      source.subscribe(connection)
    }

    return new Observable((out) => {
      subscribers++
      if (!ended) pendingReset?.unsubscribe()
      subject ??= connector()
      const shared = subject
      out.add(() => {
        if (!--subscribers && !ended) plan(disconnect, resetOnRefCountZero)
      })
      shared.subscribe(out)
      if (!connection && subscribers) connectTo(shared)
    })
  }
}
