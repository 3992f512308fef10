import type { OperatorFunction } from '../core/types.ts'
import { decide } from './decide.ts'

/**
 * Emits false at the first value, or else true at completion.
 * @example users.pipe(isEmpty())
 */
export function isEmpty<T>(): OperatorFunction<T, boolean> {
  return decide(
    () => true,
    () => false,
    true,
  )
}
