import { Queue } from '../core/queue.ts'
import type { Subscriber } from '../core/subscriber.ts'
import { now, type TimestampProvider } from '../schedulers/scheduler.ts'
import { Subject } from './subject.ts'

/**
 * A subject that gives new subscribers its past values: at most `bufferSize`, no older than `windowTime` ms.
 * @example const recent = new ReplaySubject<string>(10)
 */
export class ReplaySubject<T> extends Subject<T> {
  private readonly _bufferSize: number
  private readonly _windowTime: number
  private readonly _clock: TimestampProvider
  private readonly _past = new Queue<{ value: T; expires: number }>()
  private _size = 0

  constructor(
    bufferSize: number = Infinity,
    windowTime: number = Infinity,
    clock: TimestampProvider = { now },
  ) {
    super()
    this._bufferSize = Math.max(1, bufferSize)
    this._windowTime = Math.max(1, windowTime)
    this._clock = clock
  }

  override next(value: T): void {
    if (!this._ending) {
      this._past.push({ value, expires: this._time() + this._windowTime })
      this._size++
    }
    this._forget()
    super.next(value)
  }

  /** @internal */
  protected override _produce(subscriber: Subscriber<T>): void {
    this._assertOpen()
    this._forget()
    const values: T[] = []
    for (let node = this._past.head; node; node = node.next) values.push(node.value.value)
    const ending = this._ending
    if (!ending) super._produce(subscriber)
    for (const value of values) subscriber.push(value)
    ending?.(subscriber)
  }

  private _time(): number {
    return this._windowTime < Infinity ? this._clock.now() : 0
  }

  private _forget(): void {
    const past = this._past
    const time = this._time()
    for (; past.head && (this._size > this._bufferSize || past.head.value.expires <= time); this._size--)
      past.shift()
  }
}
