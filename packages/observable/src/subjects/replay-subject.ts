import { Queue } from '../core/queue.ts'
import type { Subscriber } from '../core/subscriber.ts'
import { now, type TimestampProvider } from '../schedulers/scheduler.ts'
import { Subject } from './subject.ts'

/**
 * A subject that gives new subscribers its past values: at most `bufferSize`, no older than `windowTime` ms.
 * @example const recent = new ReplaySubject<string>(10)
 */
export class ReplaySubject<T> extends Subject<T> {
  private readonly bufferSize: number
  private readonly windowTime: number
  private readonly clock: TimestampProvider
  private readonly past = new Queue<{ value: T; expires: number }>()
  private size = 0

  constructor(
    bufferSize: number = Infinity,
    windowTime: number = Infinity,
    clock: TimestampProvider = { now },
  ) {
    super()
    this.bufferSize = Math.max(1, bufferSize)
    this.windowTime = Math.max(1, windowTime)
    this.clock = clock
  }

  override next(value: T): void {
    if (!this.ending) {
      this.past.push({ value, expires: this.time() + this.windowTime })
      this.size++
    }
    this.forget()
    super.next(value)
  }

  /** @internal */
  protected override produce(subscriber: Subscriber<T>): void {
    this.assertOpen()
    this.forget()
    const values: T[] = []
    for (let node = this.past.head; node; node = node.next) values.push(node.value.value)
    const { ending } = this
    if (!ending) super.produce(subscriber)
    for (const value of values) subscriber.push(value)
    ending?.(subscriber)
  }

  private time(): number {
    return this.windowTime < Infinity ? this.clock.now() : 0
  }

  private forget(): void {
    const { past } = this
    const time = this.time()
    for (; past.head && (this.size > this.bufferSize || past.head.value.expires <= time); this.size--)
      past.shift()
  }
}
