import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableInput, OperatorFunction } from '../core/types.ts'
import { mergeLimited } from './merge-map.ts'
import type { Project } from './result-selector.ts'

/**
 * `scan` whose step returns a stream. All of those are merged, and their latest value is the result so far.
 * @example numbers.pipe(mergeScan((sum, n) => of(sum + n), 0, 1))
 */
export function mergeScan<T, R>(
  fold: (result: R, value: T, index: number) => ObservableInput<R>,
  seed: R,
  concurrent: number = Infinity,
): OperatorFunction<T, R> {
  return scanStreams(fold, seed, (project) => mergeLimited(project, concurrent))
}

export function scanStreams<T, R>(
  fold: (result: R, value: T, index: number) => ObservableInput<R>,
  seed: R,
  flatten: (project: Project<T, R>) => OperatorFunction<T, R>,
): OperatorFunction<T, R> {
  return operate((source, out) => {
    let result = seed
    flatten((value, index) => fold(result, value, index))(source).subscribe(
      stage(out, (next: R) => {
        result = next
        out.push(next)
      }),
    )
  })
}
