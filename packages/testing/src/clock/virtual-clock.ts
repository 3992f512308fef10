import { type Clock, config } from '@millrace/observable'
import { trapErrors } from '../errors/error-trap.ts'
import { nextTask } from './next-task.ts'

const FRAME = 16
const MAX_TIMERS = 10_000

/**
 * Virtual time under which promises settle between timers.
 * @example const slowAnswer = (clock: VirtualClock) => clock.sleep(200).then(() => 'answer')
 */
export interface VirtualClock {
  now(): number
  /** The number of timers that are set. */
  readonly timers: number
  /** Lets time pass. All promises that can settle do so before each timer, and at the end. An unhandled error rejects it. */
  advance(milliseconds: number): Promise<void>
  /**
   * Lets time pass until no timer is left, or until `done()`. It rejects if the timers have no end. Without `done`, it
   * does not wait for a query's next poll, or for a cache entry to expire.
   */
  runAll(done?: () => boolean): Promise<void>
  /** Resolves after virtual time, or rejects when `signal` aborts. Use it for the latency of a fake server. */
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>
  /** Gives back real time. Throws an unhandled error that no `advance` or `runAll` has rejected with. */
  dispose(): void
}

// What each disposed clock had replaced, so that clocks may be disposed of in any order.
const retired = new WeakMap<Clock, Clock | null>()

interface Timer {
  due: number
  readonly period: number
  readonly tick: () => void
  /** Set by `millrace/query` for polls and expiries. Such a timer fires when time passes, but is not waited for. */
  readonly isBackground: boolean
}

/** Timers go on firing past the limit. */
export class EndlessTimersError extends Error {}

/**
 * Puts all of Millrace's operators, schedulers and tasks on virtual time, until `dispose`. The global
 * `setTimeout` and `Date` stay real.
 * @example
 * const clock = virtualClock()
 * timer(60_000).subscribe(() => console.log('A minute has passed'))
 * await clock.advance(60_000)
 * clock.dispose()
 */
export function virtualClock(start = 0): VirtualClock {
  const timers = new Set<Timer>()
  let now = start
  let advancing = 0
  // The real timer is for a test that neither advances nor disposes of the clock: its error must not be lost.
  const trap = trapErrors(() => setTimeout(() => advancing || trap.check()))

  function every(tick: () => void, delay: number, isBackground = false): () => void {
    const period = Math.max(0, delay || 0)
    const timer = { tick, period, isBackground, due: now + period }
    timers.add(timer)
    return () => timers.delete(timer)
  }

  function once(work: () => void, delay: number): () => void {
    const stop = every(() => {
      stop()
      work()
    }, delay)
    return stop
  }

  const hasForegroundTimer = (): boolean =>
    [...timers].some(({ isBackground, due }) => !isBackground && due < Infinity)

  async function runUntil(deadline: number, done?: () => boolean): Promise<void> {
    for (let count = 0; ; count++) {
      advancing++
      await nextTask()
      advancing--
      trap.check()
      let next: Timer | undefined
      for (const timer of timers) if (timer.due < (next?.due ?? Infinity)) next = timer
      if (!next || next.due > deadline || done?.()) return
      if (deadline === Infinity && !done && next.due > now && !hasForegroundTimer()) return
      // With a deadline, only timers that let no time pass can go on for ever.
      if (deadline < Infinity && next.due > now) count = 0
      if (count >= MAX_TIMERS) {
        throw new EndlessTimersError(
          `Timers are still firing after ${MAX_TIMERS} of them. Use advance() for work that repeats for ever, ` +
            'such as an interval, or a request or a save that keeps retrying.',
        )
      }
      now = next.due
      next.due += next.period
      next.tick()
    }
  }

  const outer = config.clock
  const clock = {
    now: () => now,
    every,
    frame: (work: (time: number) => void) => once(() => work(now), FRAME - (now % FRAME)),
  }
  config.clock = clock

  return {
    now: clock.now,
    get timers() {
      return timers.size
    },
    async advance(milliseconds) {
      if (!(milliseconds >= 0 && milliseconds < Infinity)) {
        throw new RangeError(
          `advance() got ${milliseconds}. Pass a finite number of milliseconds, 0 or more.`,
        )
      }
      const deadline = now + milliseconds
      await runUntil(deadline)
      now = Math.max(now, deadline)
    },
    runAll: (done) => runUntil(Infinity, done),
    sleep: (milliseconds, signal) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted()
        const abort = (): void => {
          stop()
          reject(signal?.reason)
        }
        const stop = once(() => {
          signal?.removeEventListener('abort', abort)
          resolve()
        }, milliseconds)
        signal?.addEventListener('abort', abort)
      }),
    dispose() {
      timers.clear()
      retired.set(clock, outer)
      while (config.clock && retired.has(config.clock)) config.clock = retired.get(config.clock) ?? null
      trap.release()
      trap.check()
    },
  }
}
