import { Observable } from '../core/observable.ts'
import { stage } from '../core/subscriber.ts'
import type { Subscription } from '../core/subscription.ts'
import type { ObservableInputTuple } from '../core/types.ts'
import { type Input, listOf } from './arguments.ts'
import { from } from './from.ts'

/**
 * Follows whichever input is the first to emit or end, and unsubscribes from the others.
 * @example race(cached, fresh)
 */
export function race<T extends readonly unknown[]>(
  inputs: [...ObservableInputTuple<T>],
): Observable<T[number]>
export function race<T extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<T>]
): Observable<T[number]>
export function race(...args: unknown[]): Observable<unknown> {
  const inputs = listOf(args)
  if (inputs.length === 1) return from(inputs[0] as Input)
  return new Observable((out) => {
    let runners: Subscription[] | undefined = []
    for (const input of inputs) {
      if (!runners || out.closed) return
      const runner = stage(out, (value) => {
        const all = runners
        runners = runner.ending = undefined
        if (all) for (const other of all) if (other !== runner) other.unsubscribe()
        out.push(value)
      })
      // Until it wins, it is only there to end the others.
      runner.ending = 'intended'
      runners.push(runner)
      from(input).subscribe(runner)
    }
  })
}
