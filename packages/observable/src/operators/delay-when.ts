import type { MonoTypeOperatorFunction, ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'
import { map } from './map.ts'
import { mergeMap } from './merge-map.ts'
import { take } from './take.ts'

/**
 * Emits each value when the stream from `duration` first emits, or never if that has no value.
 * @example messages.pipe(delayWhen((message) => timer(message.delay)))
 */
export function delayWhen<T>(
  duration: (value: T, index: number) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  return mergeMap((value, index) =>
    from(duration(value, index)).pipe(
      take(1),
      map(() => value),
    ),
  )
}
