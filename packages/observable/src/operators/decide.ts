import type { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'
import { sendAll } from '../create/from.ts'

export type Test<T> = (value: T, index: number, source: Observable<T>) => unknown

/** Ends with one answer: `ifFound` at the first value that passes `test`, or `otherwise` at completion. */
export function decide<T, R>(
  test: Test<T>,
  ifFound: (value: T, index: number) => R,
  otherwise: R,
): OperatorFunction<T, R> {
  return operate((source, out) => {
    let count = 0
    const check = (value: T): void => {
      const index = count++
      if (test(value, index, source)) sendAll([ifFound(value, index)], out)
    }
    source.subscribe(stage(out, check, () => sendAll([otherwise], out)))
  })
}
