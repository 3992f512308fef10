import type { Subscriber } from '../core/subscriber.ts'
import { Subject } from './subject.ts'

/**
 * A subject with a current value, which each new subscriber gets at once.
 * @example
 * const theme = new BehaviorSubject('light')
 * theme.subscribe(paint) // paints 'light'
 */
export class BehaviorSubject<T> extends Subject<T> {
  private current: T

  constructor(initial: T) {
    super()
    this.current = initial
  }

  /** The current value. Reading it throws if the subject has failed. */
  get value(): T {
    return this.getValue()
  }

  /** The same as `value`. */
  getValue(): T {
    if (this.failure) throw this.failure[0]
    this.assertOpen()
    return this.current
  }

  override next(value: T): void {
    this.current = value
    super.next(value)
  }

  /** @internal */
  protected override produce(subscriber: Subscriber<T>): void {
    super.produce(subscriber)
    if (!this.ending) subscriber.push(this.current)
  }
}
