import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import type { OperatorFunction } from '../core/types.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { Subject } from '../subjects/subject.ts'
import { sliceByTime } from './time-slices.ts'
import { WindowSet } from './window-set.ts'

/**
 * `bufferTime` with streams in place of arrays.
 * @example clicks.pipe(windowTime(1000), mergeMap((second) => second.pipe(take(5))))
 */
export function windowTime<T>(span: number, scheduler?: SchedulerLike): OperatorFunction<T, Observable<T>>
export function windowTime<T>(
  span: number,
  startEvery: number | null | undefined,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>
export function windowTime<T>(
  span: number,
  startEvery: number | null | undefined,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>
export function windowTime<T>(span: number, ...options: unknown[]): OperatorFunction<T, Observable<T>> {
  return operate((source, out) => {
    const windows = new WindowSet(out)
    const [, take] = sliceByTime<T, Subject<T>>(out, span, options, {
      create: () => new Subject(),
      opened: (subject) => windows.open(subject),
      add: (subject, value) => subject.next(value),
      close: (subject) => windows.close(subject),
    })
    windows.feed(source, take)
  })
}
