import { Observable } from '../core/observable.ts'
import { MAP, Subscriber } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'

/**
 * Turns each value into another.
 * @example clicks.pipe(map((click) => click.clientX))
 */
export function map<T, R>(project: (value: T, index: number) => R): OperatorFunction<T, R> {
  // Spelled out, because `operate` would cost each subscription one more call.
  return (source) => new Observable((out) => void source.subscribe(new Subscriber(MAP, out, project)))
}
