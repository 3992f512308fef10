import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, OperatorFunction, TruthyTypesOf } from '../core/types.ts'

/**
 * Completes at the first value that fails a test. With `inclusive`, that value is emitted too.
 * @example jobs.pipe(takeWhile((job) => !job.done, true))
 */
export function takeWhile<T>(
  test: BooleanConstructor,
  inclusive?: false,
): OperatorFunction<T, TruthyTypesOf<T>>
export function takeWhile<T>(test: BooleanConstructor, inclusive: boolean): MonoTypeOperatorFunction<T>
export function takeWhile<T, S extends T>(
  test: (value: T, index: number) => value is S,
  inclusive?: false,
): OperatorFunction<T, S>
export function takeWhile<T>(
  test: (value: T, index: number) => boolean,
  inclusive?: boolean,
): MonoTypeOperatorFunction<T>
export function takeWhile<T>(
  test: (value: T, index: number) => boolean,
  inclusive = false,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let index = 0
    source.subscribe(
      stage(out, (value: T) => {
        const passes = test(value, index++)
        if (passes || inclusive) out.push(value)
        if (!passes) out.complete()
      }),
    )
  })
}
