import { Observable } from '../core/observable.ts'
import { Subscriber } from '../core/subscriber.ts'
import type { OperatorFunction } from '../core/types.ts'

/**
 * Turns each value into another.
 * @example clicks.pipe(map((click) => click.clientX))
 */
export function map<T, R>(project: (value: T, index: number) => R): OperatorFunction<T, R> {
  // The busiest operators spell out `operate` and `stage`: it saves a closure and a call for each value.
  return (source) =>
    new Observable((out) => {
      let index = 0
      source.subscribe(
        new Subscriber<T>(out, (value) => {
          try {
            const result = project(value, index++)
            out.push(result)
          } catch (error) {
            out.error(error)
          }
        }),
      )
    })
}
