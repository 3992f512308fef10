import { Observable } from '../core/observable.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'

/**
 * Emits 0 after a delay or at a date. With a `period` it counts on from there; without, it completes.
 * @example timer(0, 5000).pipe(exhaustMap(() => fetch('/status')))
 */
export function timer(due: number | Date, scheduler?: SchedulerLike): Observable<0>
export function timer(
  due: number | Date,
  period: number | undefined,
  scheduler?: SchedulerLike,
): Observable<number>
export function timer(
  due: number | Date = 0,
  periodOrScheduler?: number | SchedulerLike,
  lastScheduler: SchedulerLike = asyncScheduler,
): Observable<number> {
  const period = typeof periodOrScheduler === 'number' ? periodOrScheduler : -1
  const scheduler = (typeof periodOrScheduler === 'object' && periodOrScheduler) || lastScheduler
  return new Observable((out) => {
    let count = 0
    return scheduler.schedule(
      function () {
        if (out.closed) return
        out.push(count++)
        if (period >= 0) this.schedule(undefined, period)
        else out.complete()
      },
      Math.max(0, delayUntil(due, scheduler)),
    )
  })
}

export function delayUntil(due: number | Date, scheduler: SchedulerLike): number {
  return typeof due === 'number' ? due : +due - scheduler.now()
}
