import { ObjectUnsubscribedError } from '../core/errors.ts'
import { Observable } from '../core/observable.ts'
import type { Subscriber } from '../core/subscriber.ts'
import type { SubscriptionLike, TeardownLogic } from '../core/types.ts'

/**
 * An observable that you push values into, and that all of its subscribers share.
 * @example
 * const saved = new Subject<string>()
 * saved.subscribe(console.log)
 * saved.next('draft')
 */
export class Subject<T> extends Observable<T> implements SubscriptionLike {
  /** Whether the subject's own `unsubscribe` has been called. */
  closed = false

  /** @internal Ends a subscriber as this subject has ended; undefined until it has. */
  protected ending: ((subscriber: Subscriber<T>) => void) | undefined = undefined
  /** @internal */
  protected failure: [unknown] | undefined = undefined

  // Only ever appended to, or replaced once half of it has left. A delivery under way thus needs no
  // copy, and leaving costs constant time on average. Subscribers that have left ignore values.
  private subscribers: Subscriber<T>[] = []
  private present = 0
  private readonly leave = (): void => {
    if (!--this.present) this.subscribers = []
    else if (this.present * 2 < this.subscribers.length) {
      this.subscribers = this.subscribers.filter((subscriber) => !subscriber.closed)
    }
  }

  // biome-ignore lint/complexity/noUselessConstructor: a subject takes no producer
  constructor() {
    super()
  }

  /** Whether anyone is subscribed. */
  get observed(): boolean {
    return this.present > 0 && !this.closed
  }

  /** Sends a value to those who are subscribed now. */
  next(value: T): void {
    this.assertOpen()
    if (this.ending) return
    const { subscribers } = this
    for (let i = 0, count = subscribers.length; i < count; i++) (subscribers[i] as Subscriber<T>).push(value)
  }

  /** Ends with an error, which later subscribers get too. */
  error(error: unknown): void {
    if (!this.ending) this.failure = [error]
    this.end((subscriber) => subscriber.error(error))
  }

  /** Completes, for later subscribers too. */
  complete(): void {
    this.end((subscriber) => subscriber.complete())
  }

  /** Drops all subscribers without telling them. Any later use fails with an `ObjectUnsubscribedError`. */
  unsubscribe(): void {
    this.closed = true
    this.subscribers = []
  }

  /** The same values, without `next`, `error` and `complete`. */
  asObservable(): Observable<T> {
    return new Observable((subscriber) => this.subscribe(subscriber))
  }

  /** @internal */
  protected override produce(subscriber: Subscriber<T>): TeardownLogic {
    this.assertOpen()
    if (this.ending) return this.ending(subscriber)
    // A literal for the first, since `push` would reserve room for sixteen more.
    if (this.present++) this.subscribers.push(subscriber)
    else this.subscribers = [subscriber]
    subscriber.add(this.leave)
  }

  /** @internal */
  protected assertOpen(): void {
    if (this.closed) throw new ObjectUnsubscribedError()
  }

  private end(ending: (subscriber: Subscriber<T>) => void): void {
    this.assertOpen()
    if (this.ending) return
    this.ending = ending
    for (const subscriber of this.subscribers) if (!subscriber.closed) ending(subscriber)
  }
}
