import { withCause } from '../core/config.ts'
import { operate } from '../core/operate.ts'
import { relay, type Subscriber, stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import type { Project } from './result-selector.ts'

/** Flattens with at most one inner stream. `winner` says what happens when a value finds one running. */
export function oneAtATime<T, R>(
  project: Project<T, R>,
  winner: 'newest' | 'current',
): OperatorFunction<T, R> {
  return operate((source, out) => {
    let inner: Subscriber<R> | undefined
    let index = 0
    let sourceDone = false

    const innerCompleted = (): void => {
      inner = undefined
      if (sourceDone) out.complete()
    }
    const start = (value: T): void => {
      if (inner && winner === 'current') return
      inner?.unsubscribe()
      // Claimed before `project` runs, since that may make the source emit again.
      const next = relay(out, innerCompleted)
      inner = next
      toObservable(project(value, index++)).subscribe(withCause(next))
    }
    source.subscribe(
      stage(out, start, () => {
        sourceDone = true
        if (!inner) out.complete()
      }),
    )
  })
}
