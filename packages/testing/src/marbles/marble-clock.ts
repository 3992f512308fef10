import type { Clock, SchedulerLike, Subscription } from '@millrace/observable'

interface Timer {
  due: number
  wake: Subscription
  readonly period: number
  readonly tick: () => void
}

/** Puts the built-in schedulers on a test scheduler's time. */
export interface MarbleClock extends Clock {
  /** Lets an animation frame happen at each of these times. */
  animate(frames: number[]): void
}

export function createMarbleClock(scheduler: SchedulerLike): MarbleClock {
  const microtasks: (() => void)[] = []
  const timers = new Set<Timer>()
  let frameRequests: Set<(timestamp: number) => void> | undefined

  // Everything books a wake-up, and each wake-up runs whatever is most urgent: so, as on a real event
  // loop, microtasks go before timers, and older timers before newer ones.
  function wake(): void {
    const microtask = microtasks.shift()
    if (microtask) return microtask()
    for (const timer of timers) {
      if (timer.due > scheduler.now()) continue
      timer.due = scheduler.now() + timer.period
      timer.wake = scheduler.schedule(wake, timer.period)
      return timer.tick()
    }
  }

  return {
    now: () => scheduler.now(),
    soon(work) {
      microtasks.push(work)
      scheduler.schedule(wake)
    },
    every(tick, period) {
      const timer = { tick, period, due: scheduler.now() + period, wake: scheduler.schedule(wake, period) }
      timers.add(timer)
      return () => {
        timers.delete(timer)
        timer.wake.unsubscribe()
      }
    },
    frame(work) {
      if (!frameRequests)
        throw new Error('An animation frame was requested, but animate() was not called within run().')
      const request = (timestamp: number): void => work(timestamp)
      frameRequests.add(request)
      return () => frameRequests?.delete(request)
    },
    animate(frames) {
      if (frameRequests) throw new Error('animate() must not be called more than once within run().')
      const requests = new Set<(timestamp: number) => void>()
      frameRequests = requests
      const paint = (): void => {
        for (const request of [...requests]) if (requests.delete(request)) request(scheduler.now())
      }
      for (const frame of frames) scheduler.schedule(paint, frame)
    },
  }
}
