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

  // Users extend subjects, so what is not public has an underscore and leaves the plain names to them.

  /** @internal Ends a subscriber as this subject has ended; undefined until it has. */
  protected _ending: ((subscriber: Subscriber<T>) => void) | undefined = undefined
  /** @internal */
  protected _failure: [unknown] | undefined = undefined

  // Only ever appended to, or replaced once half of it has left. A delivery under way thus needs no
  // copy, and leaving costs constant time on average. Subscribers that have left ignore values.
  private _subscribers: Subscriber<T>[] = []
  private _present = 0
  private readonly _leave = (): void => {
    if (!--this._present) this._subscribers = []
    else if (this._present * 2 < this._subscribers.length) {
      this._subscribers = this._subscribers.filter((subscriber) => !subscriber.closed)
    }
  }

  // biome-ignore lint/complexity/noUselessConstructor: a subject takes no producer
  constructor() {
    super()
  }

  /** Whether anyone is subscribed. */
  get observed(): boolean {
    return this._present > 0 && !this.closed
  }

  /** Sends a value to those who are subscribed now. */
  next(value: T): void {
    this._assertOpen()
    if (this._ending) return
    const subscribers = this._subscribers
    for (let i = 0, count = subscribers.length; i < count; i++) (subscribers[i] as Subscriber<T>).push(value)
  }

  /** Ends with an error, which later subscribers get too. */
  error(error: unknown): void {
    if (!this._ending) this._failure = [error]
    this._end((subscriber) => subscriber.error(error))
  }

  /** Completes, for later subscribers too. */
  complete(): void {
    this._end((subscriber) => subscriber.complete())
  }

  /** Drops all subscribers without telling them. Any later use fails with an `ObjectUnsubscribedError`. */
  unsubscribe(): void {
    this.closed = true
    this._subscribers = []
  }

  /** The same values, without `next`, `error` and `complete`. */
  asObservable(): Observable<T> {
    return new Observable((subscriber) => this.subscribe(subscriber))
  }

  /** @internal */
  protected override _produce(subscriber: Subscriber<T>): TeardownLogic {
    this._assertOpen()
    if (this._ending) return this._ending(subscriber)
    // A literal for the first, since `push` would reserve room for sixteen more.
    if (this._present++) this._subscribers.push(subscriber)
    else this._subscribers = [subscriber]
    subscriber.add(this._leave)
  }

  /** @internal */
  protected _assertOpen(): void {
    if (this.closed) throw new ObjectUnsubscribedError()
  }

  private _end(ending: (subscriber: Subscriber<T>) => void): void {
    this._assertOpen()
    if (this._ending) return
    this._ending = ending
    for (const subscriber of this._subscribers) if (!subscriber.closed) ending(subscriber)
  }
}
