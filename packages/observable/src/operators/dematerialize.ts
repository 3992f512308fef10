import { operate } from '../core/operate.ts'
import { stage } from '../core/subscriber.ts'
import type { ObservableNotification, OperatorFunction, ValueFromNotification } from '../core/types.ts'

/**
 * Turns notifications back into values, an error and a completion.
 * @example source.pipe(materialize(), delay(100), dematerialize())
 */
export function dematerialize<N extends ObservableNotification<unknown>>(): OperatorFunction<
  N,
  ValueFromNotification<N>
> {
  return operate((source, out) => {
    source.subscribe(
      stage(out, (notification: ObservableNotification<unknown>) => {
        if (typeof notification.kind !== 'string') throw new TypeError('Invalid notification, missing "kind"')
        if (notification.kind === 'N') out.push(notification.value as ValueFromNotification<N>)
        else if (notification.kind === 'E') out.error(notification.error)
        else out.complete()
      }),
    )
  })
}
