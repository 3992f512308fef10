import { operate } from '../core/operate.ts'
import { identity } from '../core/pipe.ts'
import { stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'

/**
 * Drops a value that equals the last one emitted: by `===`, or by `equals`, on the value or its key.
 * @example queries.pipe(distinctUntilChanged())
 */
export function distinctUntilChanged<T>(
  equals?: (previous: T, current: T) => boolean,
): MonoTypeOperatorFunction<T>
export function distinctUntilChanged<T, K>(
  equals: ((previous: K, current: K) => boolean) | undefined,
  keyOf: (value: T) => K,
): MonoTypeOperatorFunction<T>
export function distinctUntilChanged<T>(
  equals?: (previous: T, current: T) => boolean,
  keyOf: (value: T) => T = identity,
): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let started = false
    let previous: T
    source.subscribe(
      stage(out, (value: T) => {
        const key = keyOf(value)
        if (started && (equals ? equals(previous, key) : previous === key)) return
        started = true
        previous = key
        out.push(value)
      }),
    )
  })
}
