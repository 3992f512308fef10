import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { Queue } from '../core/queue.ts'
import { boundRecursion } from '../core/recursion.ts'
import { relay, stage } from '../core/subscriber.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import { type Project, type ResultSelector, withResultSelector } from './result-selector.ts'

/**
 * Starts an inner stream for each value and emits from all of them. Beyond `concurrent` at once, values
 * wait their turn.
 * @example files.pipe(mergeMap((file) => upload(file), 3))
 */
export function mergeMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  concurrent?: number,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Leave out the `undefined`. */
export function mergeMap<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: undefined,
  concurrent?: number,
): OperatorFunction<T, ObservedValueOf<O>>
/** @deprecated Use `map` on the inner stream. */
export function mergeMap<T, R, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  select: ResultSelector<T, ObservedValueOf<O>, R> | undefined,
  concurrent?: number,
): OperatorFunction<T, R>
export function mergeMap<T>(
  project: Project<T>,
  second?: number | ResultSelector<T, unknown, unknown>,
  concurrent = Infinity,
): OperatorFunction<T, unknown> {
  return typeof second === 'number'
    ? mergeLimited(project, second)
    : mergeLimited(withResultSelector(project, second), concurrent)
}

export function mergeLimited<T, R>(project: Project<T, R>, limit: number): OperatorFunction<T, R> {
  return operate((source, out) => {
    const waiting = new Queue<() => void>()
    let running = 0
    let index = 0
    let sourceDone = false

    const finishIfIdle = (): void => {
      if (sourceDone && !running && !waiting.head) out.complete()
    }
    const startWaiting = boundRecursion(() => {
      try {
        while (waiting.head && running < limit && !out.closed) waiting.shift()()
        finishIfIdle()
      } catch (error) {
        out.error(error)
      }
    })

    // The slot is free only once the inner stream has been torn down.
    const free = (): void => {
      if (out.closed) return
      running--
      if (waiting.head) startWaiting()
      else finishIfIdle()
    }
    const start = (value: T): void => {
      running++
      toObservable(project(value, index++)).subscribe(withCause(relay(out, noop, undefined, free)))
    }
    const wait = (value: T): void => waiting.push(withCause(() => start(value)))

    source.subscribe(
      stage(
        out,
        (value: T) => (running < limit && !waiting.head ? start(value) : wait(value)),
        () => {
          sourceDone = true
          finishIfIdle()
        },
      ),
    )
  })
}
