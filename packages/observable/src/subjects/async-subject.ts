import type { Subscriber } from '../core/subscriber.ts'
import type { TeardownLogic } from '../core/types.ts'
import { sendAll } from '../create/from.ts'
import { Subject } from './subject.ts'

/**
 * A subject that emits only its last value, when it completes, and to later subscribers too.
 * @example const ready = new AsyncSubject<Config>()
 */
export class AsyncSubject<T> extends Subject<T> {
  private last: [T] | undefined = undefined
  private completed = false

  override next(value: T): void {
    if (!this.ending) this.last = [value]
  }

  override complete(): void {
    if (this.completed) return
    this.completed = true
    if (this.last) super.next(this.last[0])
    super.complete()
  }

  /** @internal */
  protected override produce(subscriber: Subscriber<T>): TeardownLogic {
    if (!this.completed || this.failure) return super.produce(subscriber)
    this.assertOpen()
    sendAll(this.last ?? [], subscriber)
  }
}
