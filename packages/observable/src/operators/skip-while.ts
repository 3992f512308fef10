import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { Falsy, MonoTypeOperatorFunction, OperatorFunction } from '../core/types.ts'

/**
 * Drops values until one fails a test.
 * @example jobs.pipe(skipWhile((job) => !job.done))
 */
export function skipWhile<T>(
  test: BooleanConstructor,
): OperatorFunction<T, Extract<T, Falsy> extends never ? never : T>
export function skipWhile<T>(test: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>
export function skipWhile<T>(test: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let open = false
    let index = 0
    source.subscribe(
      stage(out, (value: T) => {
        open ||= !test(value, index++)
        if (open) out.push(value)
      }),
    )
  })
}
