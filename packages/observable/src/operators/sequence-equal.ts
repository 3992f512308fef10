import { operate } from '../core/operate.ts'
import { Queue } from '../core/queue.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { sendAll, toObservable } from '../create/from.ts'

/**
 * Emits whether the source and `other` have equal values in the same order, as soon as that is known.
 * @example lines.pipe(take(3), sequenceEqual(['up', 'up', 'down']))
 */
export function sequenceEqual<T>(
  other: ObservableInput<T>,
  equals: (a: T, b: T) => boolean = (a, b) => a === b,
): OperatorFunction<T, boolean> {
  return operate((source, out) => {
    const ours = { ahead: new Queue<T>(), completed: false }
    const theirs = { ahead: new Queue<T>(), completed: false }
    const answer = (equal: boolean): void => sendAll([equal], out)

    function compare(side: typeof ours, rival: typeof ours): Subscriber<T> {
      const take = (value: T): void => {
        if (!rival.ahead.head && !rival.completed) side.ahead.push(value)
        else if (!rival.ahead.head || !equals(value, rival.ahead.shift())) answer(false)
      }
      return stage(out, take, () => {
        side.completed = true
        if (rival.completed) answer(!rival.ahead.head)
      })
    }
    source.subscribe(compare(ours, theirs))
    toObservable(other).subscribe(compare(theirs, ours))
  })
}
