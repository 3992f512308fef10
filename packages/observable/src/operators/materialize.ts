import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableNotification, OperatorFunction, Thrown } from '../core/types.ts'
import { sendAll } from '../create/from.ts'

type Materialized<T> = ObservableNotification<T> & { value?: T; error?: Thrown; hasValue: boolean }

/**
 * Emits each value, and the error or completion, as a plain notification.
 * @example request.pipe(materialize(), map(({ kind }) => kind))
 */
export function materialize<T>(): OperatorFunction<T, Materialized<T>> {
  const note = (kind: 'N' | 'E' | 'C', value?: T, error?: unknown): Materialized<T> =>
    ({ kind, value, error, hasValue: kind === 'N' }) as Materialized<T>
  return operate((source, out) => {
    source.subscribe(
      stage(
        out,
        (value: T) => out.push(note('N', value)),
        () => sendAll([note('C')], out),
        (error) => sendAll([note('E', undefined, error)], out),
      ),
    )
  })
}
