import { withCause } from '../core/config.ts'
import { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction } from '../core/types.ts'
import { toObservable } from '../create/from.ts'
import { mergeLimited } from './merge-map.ts'
import type { Project } from './result-selector.ts'

/** Beyond this depth, synchronous recursion goes on in a loop. */
const MAX_DEPTH = 32

/**
 * Emits each value, and feeds it to `project`, whose values are treated in the same way.
 * @example from(api.page(1)).pipe(expand((page) => (page.next ? api.page(page.next) : EMPTY)))
 */
export function expand<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  concurrent?: number,
): OperatorFunction<T, ObservedValueOf<O>>
export function expand(project: Project<unknown>, concurrent = Infinity): OperatorFunction<unknown, unknown> {
  return operate((source, out) => {
    let input: Subscriber<unknown>
    // The source, and each value whose own stream has not completed.
    let open = 1
    let depth = 0
    let index = 0
    let children: unknown[] | undefined

    const closeOne = (): unknown => --open || input.complete()

    function accept(value: unknown): void {
      open++
      if (children) children.push(value)
      else if (depth < MAX_DEPTH) {
        depth++
        input.push(value)
        depth--
      } else {
        // Depth first, as the recursion would have been.
        for (const stack = [value]; stack.length && !out.closed; children = undefined) {
          children = []
          input.push(stack.pop())
          for (const child of children.reverse()) stack.push(child)
        }
      }
    }

    function grow(value: unknown): Observable<never> {
      out.push(value)
      const inner = toObservable(project(value, index++))
      return new Observable((slot) => {
        inner.subscribe(
          withCause(
            stage(slot, accept, () => {
              closeOne()
              slot.complete()
            }),
          ),
        )
      })
    }

    const values = new Observable((subscriber) => {
      input = subscriber
      source.subscribe(stage(input, accept, closeOne))
    })
    mergeLimited(grow, concurrent >= 1 ? concurrent : Infinity)(values).subscribe(out)
  })
}
