import { EmptyError, NotFoundError, SequenceError } from '../core/errors.ts'
import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, OperatorFunction, TruthyTypesOf } from '../core/types.ts'
import { sendAll } from '../create/from.ts'
import type { Test } from './decide.ts'

/**
 * Emits the one value that passes a test, at completion. It fails with a `SequenceError` for a second one, a
 * `NotFoundError` for none, and an `EmptyError` for an empty source.
 * @example users.pipe(single((user) => user.id === 'ada'))
 */
export function single<T>(test: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>
export function single<T>(
  test?: (value: T, index: number, source: Observable<T>) => boolean,
): MonoTypeOperatorFunction<T>
export function single<T>(test?: Test<T>): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let found: [T] | undefined
    let count = 0
    const check = (value: T): void => {
      const index = count++
      if (test && !test(value, index, source)) return
      if (found) throw new SequenceError('Too many matching values')
      found = [value]
    }
    source.subscribe(
      stage(out, check, () => {
        if (!found) throw count ? new NotFoundError('No matching values') : new EmptyError()
        sendAll(found, out)
      }),
    )
  })
}
