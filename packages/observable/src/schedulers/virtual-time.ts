import { Subscription } from '../core/subscription.ts'
import type { SchedulerAction, SchedulerLike } from './scheduler.ts'

type Work<T> = (this: SchedulerAction<T>, state: T) => void

interface Booking {
  readonly frame: number
  readonly action: Subscription
  run: (() => void) | undefined
}

/**
 * A piece of work on a `VirtualTimeScheduler`.
 * @example const time = new VirtualTimeScheduler(VirtualAction, 1000) // stops after 1,000 ms
 */
export class VirtualAction<T> extends Subscription implements SchedulerAction<T> {
  private readonly scheduler: VirtualTimeScheduler
  private readonly work: Work<T>
  private booking: Booking | undefined

  constructor(scheduler: VirtualTimeScheduler, work: Work<T>) {
    super(() => this.cancel())
    this.scheduler = scheduler
    this.work = work
  }

  schedule(state?: T, delay = 0): Subscription {
    if (!Number.isFinite(delay)) return Subscription.EMPTY
    this.cancel()
    if (!this.closed) this.booking = this.scheduler.book(this, delay, () => this.work(state as T))
    return this
  }

  private cancel(): void {
    if (this.booking) this.booking.run = undefined
  }
}

/**
 * A scheduler whose time passes only in `flush`, and takes no real time.
 * @example
 * const time = new VirtualTimeScheduler()
 * timer(60_000, time).subscribe(() => console.log(time.now()))
 * time.flush() // 60000
 */
export class VirtualTimeScheduler implements SchedulerLike {
  /** The time now. */
  frame = 0
  /** `flush` runs nothing that is due after this. */
  maxFrames: number

  private readonly Action: typeof VirtualAction
  // The latest first, so that the next one is taken off the end.
  private bookings: Booking[] = []

  constructor(Action: typeof VirtualAction = VirtualAction, maxFrames: number = Infinity) {
    this.Action = Action
    this.maxFrames = maxFrames
  }

  now(): number {
    return this.frame
  }

  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay: number, state: T): Subscription
  schedule<T>(work: (this: SchedulerAction<T>, state?: T) => void, delay?: number, state?: T): Subscription
  schedule<T>(work: Work<T>, delay?: number, state?: T): Subscription {
    return new this.Action(this, work).schedule(state, delay)
  }

  /** Runs all work in order of time. If some throws, the rest is dropped. */
  flush(): void {
    try {
      for (
        let next = this.bookings.at(-1);
        next && next.frame <= this.maxFrames;
        next = this.bookings.at(-1)
      ) {
        this.bookings.pop()
        if (next.run) this.frame = next.frame
        next.run?.()
      }
    } catch (error) {
      this._dropWork()
      throw error
    }
  }

  /** @internal */
  protected _dropWork(): void {
    for (const { action } of this.bookings.splice(0)) action.unsubscribe()
  }

  /** @internal */
  book(action: Subscription, delay: number, run: () => void): Booking {
    const booking = { frame: this.frame + delay, action, run }
    this.bookings.splice(this.bookings.findLastIndex(({ frame }) => frame > booking.frame) + 1, 0, booking)
    return booking
  }
}
