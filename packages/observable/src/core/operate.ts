import { Observable } from './observable.ts'
import type { Subscriber } from './subscriber.ts'
import type { OperatorFunction, TeardownLogic } from './types.ts'

/** The shape of an operator: `connect` runs once for each subscription. */
export function operate<T, R>(
  connect: (source: Observable<T>, out: Subscriber<R>) => TeardownLogic,
): OperatorFunction<T, R> {
  return (source) => new Observable((out) => connect(source, out))
}
