import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { from, toObservable } from '../create/from.ts'

/**
 * Starts an array at each value of `openings`, and emits it when the stream from `closing` emits.
 * @example moves.pipe(bufferToggle(downs, () => ups))
 */
export function bufferToggle<T, O>(
  openings: ObservableInput<O>,
  closing: (opening: O) => ObservableInput<unknown>,
): OperatorFunction<T, T[]> {
  return operate((source, out) => {
    const open = new Set<T[]>()
    const start = (opening: O): void => {
      const values: T[] = []
      open.add(values)
      const closer: Subscriber<unknown> = stage(
        out,
        () => {
          if (open.delete(values)) out.push(values)
          closer.unsubscribe()
        },
        noop,
      )
      from(closing(opening)).subscribe(closer)
    }
    const take = (value: T): void => {
      for (const values of open) values.push(value)
    }
    toObservable(openings).subscribe(stage(out, start, noop))
    source.subscribe(
      stage(out, take, () => {
        for (const values of open) if (open.delete(values)) out.push(values)
        out.complete()
      }),
    )
  })
}
