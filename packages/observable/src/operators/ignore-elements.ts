import { operate } from '../core/operate.ts'
import { noop } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'

/**
 * Drops all values, and passes on only the end.
 * @example edits.pipe(tap(console.log), ignoreElements())
 */
export function ignoreElements(): OperatorFunction<unknown, never> {
  return operate((source, out) => {
    source.subscribe(stage(out, noop))
  })
}
