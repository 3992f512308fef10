import { operate } from '../core/operate.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { sliceByTime } from './time-slices.ts'

/**
 * Emits the values of each `span` milliseconds as an array. A new one starts every `startEvery` milliseconds,
 * or else when the last has closed; one that reaches `maxSize` closes early.
 * @example clicks.pipe(bufferTime(1000, null, 50))
 */
export function bufferTime<T>(span: number, scheduler?: SchedulerLike): OperatorFunction<T, T[]>
export function bufferTime<T>(
  span: number,
  startEvery: number | null | undefined,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>
export function bufferTime<T>(
  span: number,
  startEvery: number | null | undefined,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>
export function bufferTime<T>(span: number, ...options: unknown[]): OperatorFunction<T, T[]> {
  return operate((source, out) => {
    const [open, take] = sliceByTime<T, T[]>(out, span, options, {
      create: () => [],
      add: (values, value) => values.push(value),
      close: (values) => out.push(values),
    })
    const input: Subscriber<T> = stage(out, take, () => {
      for (const values of open.keys()) out.push(values)
      input.unsubscribe()
      out.complete()
    })
    source.subscribe(input)
  })
}
