import { Observable } from '../core/observable.ts'
import { Queue } from '../core/queue.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableInputTuple } from '../core/types.ts'
import { listOf, popSelector } from './arguments.ts'
import { EMPTY } from './empty.ts'
import { from } from './from.ts'

/**
 * Emits the first value of each input together, then the second of each, and so on.
 * @example zip(lines, interval(100))
 */
export function zip<A extends readonly unknown[]>(inputs: [...ObservableInputTuple<A>]): Observable<A>
export function zip<A extends readonly unknown[], R>(
  inputs: [...ObservableInputTuple<A>],
  select: (...values: A) => R,
): Observable<R>
export function zip<A extends readonly unknown[]>(...inputs: [...ObservableInputTuple<A>]): Observable<A>
export function zip<A extends readonly unknown[], R>(
  ...inputsAndSelect: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>
export function zip(...args: unknown[]): Observable<unknown> {
  const select = popSelector(args)
  const inputs = listOf(args)
  if (!inputs.length) return EMPTY
  return new Observable((out) => {
    const lanes = inputs.map((input) => ({ input, waiting: new Queue<unknown>(), completed: false }))
    for (const lane of lanes) {
      if (out.closed) return
      const take = (value: unknown): void => {
        lane.waiting.push(value)
        if (!lanes.every(({ waiting }) => waiting.head)) return
        const values = lanes.map(({ waiting }) => waiting.shift())
        out.push(select ? select(...values) : values)
        if (lanes.some(({ waiting, completed }) => completed && !waiting.head)) out.complete()
      }
      from(lane.input).subscribe(
        stage(out, take, () => {
          lane.completed = true
          if (!lane.waiting.head) out.complete()
        }),
      )
    }
  })
}
