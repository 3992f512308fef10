import { EmptyError } from '../core/errors.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'
import { ifEmpty } from './default-if-empty.ts'

/**
 * Fails if the source completes with no value; by default with an `EmptyError`.
 * @example users.pipe(throwIfEmpty(() => new Error('No match')))
 */
export function throwIfEmpty<T>(
  makeError: () => unknown = () => new EmptyError(),
): MonoTypeOperatorFunction<T> {
  return ifEmpty((out) => out.error(makeError()))
}
