import {
  Observable,
  type Observer,
  type SchedulerLike,
  Subject,
  type Subscriber,
  type Subscription,
} from '@millrace/observable'
import type { Message, SubscriptionLog } from './diagram.ts'

interface Logged {
  /** One entry for each subscription so far, for `expectSubscriptions`. */
  readonly subscriptions: SubscriptionLog[]
  readonly messages: Message[]
}

/**
 * What `cold` returns: an observable that logs its subscriptions.
 * @example const timesSubscribed = (source: ColdObservable<string>) => source.subscriptions.length
 */
export type ColdObservable<T> = Observable<T> & Logged

/**
 * What `hot` returns: a subject that logs its subscriptions.
 * @example const end = (source: HotObservable<string>) => source.complete()
 */
export type HotObservable<T> = Subject<T> & Logged

export function play<T>(
  scheduler: SchedulerLike,
  messages: Message[],
  observer: Observer<T>,
): Subscription[] {
  return messages.map(({ frame, notification: { kind, value, error } }) =>
    scheduler.schedule(() => {
      if (kind === 'N') observer.next(value as T)
      else if (kind === 'E') observer.error(error)
      else observer.complete()
    }, frame),
  )
}

function log(
  scheduler: SchedulerLike,
  subscriptions: SubscriptionLog[],
  subscriber: Subscriber<never>,
): void {
  const entry = { subscribedFrame: scheduler.now(), unsubscribedFrame: Infinity }
  subscriptions.push(entry)
  subscriber.add(() => {
    entry.unsubscribedFrame = scheduler.now()
  })
}

export function coldSource<T>(scheduler: SchedulerLike, messages: Message[]): ColdObservable<T> {
  const subscriptions: SubscriptionLog[] = []
  const source = new Observable<T>((subscriber) => {
    log(scheduler, subscriptions, subscriber as Subscriber<never>)
    for (const job of play(scheduler, messages, subscriber)) subscriber.add(job)
  })
  return Object.assign(source, { subscriptions, messages })
}

/** It emits nothing until it is given to `play`. */
export function hotSource<T>(scheduler: SchedulerLike, messages: Message[]): HotObservable<T> {
  const subscriptions: SubscriptionLog[] = []
  class LoggedSubject extends Subject<T> {
    protected override _produce(subscriber: Subscriber<T>): void {
      log(scheduler, subscriptions, subscriber as Subscriber<never>)
      super._produce(subscriber)
    }
  }
  return Object.assign(new LoggedSubject(), { subscriptions, messages })
}
