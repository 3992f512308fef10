import { operate } from '../core/operate.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { MonoTypeOperatorFunction, OperatorFunction } from '../core/types.ts'
import { sendAll } from '../create/from.ts'

/**
 * Emits `fallback` if the source completes with no value.
 * @example users.pipe(defaultIfEmpty(null))
 */
export function defaultIfEmpty<T, R>(fallback: R): OperatorFunction<T, T | R> {
  return ifEmpty<T | R>((out) => sendAll([fallback], out))
}

/** Hands `out` to `end` if the source completes with no value. */
export function ifEmpty<T>(end: (out: Subscriber<T>) => void): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    let empty = true
    const take = (value: T): void => {
      empty = false
      out.push(value)
    }
    source.subscribe(stage(out, take, () => (empty ? end(out) : out.complete())))
  })
}
