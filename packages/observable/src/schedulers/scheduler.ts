import { config } from '../core/config.ts'
import { Subscription } from '../core/subscription.ts'

/**
 * Anything that tells the time, in milliseconds.
 * @example const precise: TimestampProvider = { now: () => performance.now() }
 */
export interface TimestampProvider {
  now(): number
}

/**
 * A piece of scheduled work. Inside the work it is `this`, and can schedule itself again.
 * @example
 * asyncScheduler.schedule(function (this: SchedulerAction<number>, round: number) {
 *   if (round < 3) this.schedule(round + 1, 1000)
 * }, 0, 1)
 */
export interface SchedulerAction<T> extends Subscription {
  schedule(state?: T, delay?: number): Subscription
}

/**
 * Decides when work runs.
 * @example const seconds = (scheduler: SchedulerLike = asyncScheduler) => interval(1000, scheduler)
 */
export interface SchedulerLike extends TimestampProvider {
  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay: number, state: T): Subscription
  schedule<T>(work: (this: SchedulerAction<T>, state?: T) => void, delay?: number, state?: T): Subscription
}

/** Arranges one call of `run`, and returns the function that calls it off. */
export type Book = (run: () => void, delay: number) => (() => void) | undefined

export function now(): number {
  return config.clock?.now?.() ?? Date.now()
}

function every(tick: () => void, period: number): () => void {
  if (config.clock?.every) return config.clock.every(tick, period)
  const timer = setInterval(tick, period)
  return () => clearInterval(timer)
}

/** Runs its work on a timer, or, when there is no delay, by `bookUndelayed` if it has that. */
class Job<T> extends Subscription implements SchedulerAction<T> {
  private readonly work: (this: SchedulerAction<T>, state: T) => void
  private readonly bookUndelayed: Book | undefined
  private state: T | undefined
  private cancel: (() => void) | undefined
  /** The period of the timer, while it is ticking and the work has not asked for another turn. */
  private sparePeriod: number | undefined

  constructor(work: (this: SchedulerAction<T>, state: T) => void, bookUndelayed: Book | undefined) {
    super(() => this.cancel?.())
    this.work = work
    this.bookUndelayed = bookUndelayed
  }

  schedule(state?: T, delay = 0): Subscription {
    if (this.closed) return this
    this.state = state
    // Work that repeats at one delay keeps its interval, so that it does not drift.
    const keepsTimer = delay === this.sparePeriod
    this.sparePeriod = undefined
    if (keepsTimer) return this

    this.cancel?.()
    this.cancel = undefined
    const cancel =
      delay > 0 || !this.bookUndelayed
        ? every(() => this.run(delay), delay)
        : this.bookUndelayed(() => this.run(undefined), delay)
    // The queue scheduler may have run the work already, and that may have set a timer.
    this.cancel ??= cancel
    return this
  }

  private run(period: number | undefined): void {
    if (this.closed) return
    this.sparePeriod = period
    try {
      this.work(this.state as T)
    } catch (error) {
      this.unsubscribe()
      throw error
    }
    if (this.sparePeriod !== undefined) {
      this.sparePeriod = undefined
      this.cancel?.()
    }
  }
}

/** A scheduler that uses timers, except for work with no delay if `bookUndelayed` is given. */
export function createScheduler(bookUndelayed?: Book): SchedulerLike {
  return {
    now,
    schedule: <T>(work: (this: SchedulerAction<T>, state: T) => void, delay?: number, state?: T) =>
      new Job(work, bookUndelayed).schedule(state, delay),
  }
}

/** Runs `work` once, unless `owner` ends first. The owner does not hold on to work that is done. */
export function later(
  owner: Subscription,
  scheduler: SchedulerLike,
  work: () => void,
  delay = 0,
): Subscription {
  const job = scheduler.schedule(function () {
    work()
    this.unsubscribe()
  }, delay)
  owner.add(job)
  return job
}

/** Runs `work` every `period`, until `owner` ends. */
export function repeatedly(
  owner: Subscription,
  scheduler: SchedulerLike,
  work: () => void,
  period = 0,
): void {
  owner.add(
    scheduler.schedule(function () {
      work()
      if (!owner.closed) owner.add(this.schedule(undefined, period))
    }, period),
  )
}
