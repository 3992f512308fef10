import type { Subscriber } from '../core/subscriber.ts'
import { Subject } from './subject.ts'

/**
 * A subject with a current value, which each new subscriber gets at once.
 * @example
 * const theme = new BehaviorSubject('light')
 * theme.subscribe(console.log) // light
 */
export class BehaviorSubject<T> extends Subject<T> {
  private _current: T

  constructor(initial: T) {
    super()
    this._current = initial
  }

  /** The current value. Reading it throws if the subject has failed. */
  get value(): T {
    return this.getValue()
  }

  /** The same as `value`. */
  getValue(): T {
    if (this._failure) throw this._failure[0]
    this._assertOpen()
    return this._current
  }

  override next(value: T): void {
    this._current = value
    super.next(value)
  }

  /** @internal */
  protected override _produce(subscriber: Subscriber<T>): void {
    super._produce(subscriber)
    if (!this._ending) subscriber.push(this._current)
  }
}
