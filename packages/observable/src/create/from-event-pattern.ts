import { Observable } from '../core/observable.ts'
import type { Untracked } from '../core/types.ts'
import { selecting } from './arguments.ts'

type Handler = (...args: Untracked[]) => void

/**
 * The events of any API that registers a handler. `remove` also gets what `add` returned.
 * @example fromEventPattern((handler) => navigator.geolocation.watchPosition(handler), (_, id) => navigator.geolocation.clearWatch(id))
 */
export function fromEventPattern<T>(
  add: (handler: Handler) => unknown,
  remove?: (handler: Handler, token: Untracked) => void,
  select?: (...args: Untracked[]) => T,
): Observable<T> {
  const events = new Observable((out) => {
    const handler = (...args: unknown[]): void => out.next(args.length === 1 ? args[0] : args)
    const token = add(handler)
    return remove && (() => remove(handler, token))
  })
  return selecting(select, events) as Observable<T>
}
