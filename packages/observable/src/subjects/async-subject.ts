import type { Subscriber } from '../core/subscriber.ts'
import type { TeardownLogic } from '../core/types.ts'
import { sendAll } from '../create/from.ts'
import { Subject } from './subject.ts'

/**
 * A subject that emits only its last value, when it completes, and to later subscribers too.
 * @example const ready = new AsyncSubject<string>()
 */
export class AsyncSubject<T> extends Subject<T> {
  private _last: [T] | undefined = undefined
  private _completed = false

  override next(value: T): void {
    if (!this._ending) this._last = [value]
  }

  override complete(): void {
    if (this._completed) return
    this._completed = true
    if (this._last) super.next(this._last[0])
    super.complete()
  }

  /** @internal */
  protected override _produce(subscriber: Subscriber<T>): TeardownLogic {
    if (!this._completed || this._failure) return super._produce(subscriber)
    this._assertOpen()
    sendAll(this._last ?? [], subscriber)
  }
}
