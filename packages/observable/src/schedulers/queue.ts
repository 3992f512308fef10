import { Queue } from '../core/queue.ts'
import { runAll } from './batches.ts'
import { createScheduler, now, type SchedulerAction, type SchedulerLike } from './scheduler.ts'

function createQueueScheduler(): SchedulerLike {
  const waiting = new Queue<() => void>()
  let busy = false

  function* drain(): Generator<() => void> {
    while (waiting.head) yield waiting.shift()
  }

  function enqueue(job: () => void): void {
    waiting.push(job)
    if (busy) return
    busy = true
    try {
      runAll(drain())
    } finally {
      busy = false
    }
  }

  const scheduler = createScheduler((run) => {
    let wanted = true
    enqueue(() => wanted && run())
    return () => {
      wanted = false
    }
  })

  return {
    now,
    schedule: <T>(work: (this: SchedulerAction<T>, state: T) => void, delay?: number, first?: T) =>
      scheduler.schedule(
        function (state) {
          // Work that a timer starts holds up the queue like any other.
          if (busy) work.call(this, state as T)
          else enqueue(() => work.call(this, state as T))
        },
        delay,
        first,
      ),
  }
}

/**
 * Runs work at once, unless it is scheduled from its other work: then it waits for that to end.
 * @example source.pipe(observeOn(queueScheduler))
 */
export const queueScheduler: SchedulerLike = /* @__PURE__ */ createQueueScheduler()
