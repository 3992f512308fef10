import type { Observable } from '../core/observable.ts'
import type { Thrown, Untracked } from '../core/types.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { bindWith, type CallbackResult } from './bind-callback.ts'

/**
 * `bindCallback` for a callback whose first argument is an error.
 * @example bindNodeCallback(readFile)('notes.txt').subscribe(console.log)
 */
export function bindNodeCallback(
  call: (...args: never[]) => void,
  select: (...results: Untracked[]) => unknown,
  scheduler?: SchedulerLike,
): (...args: Untracked[]) => Observable<Untracked>
export function bindNodeCallback<Args extends readonly unknown[], Results extends readonly unknown[]>(
  call: (...args: [...Args, (error: Thrown, ...results: Results) => void]) => void,
  scheduler?: SchedulerLike,
): (...args: Args) => Observable<CallbackResult<Results>>
export function bindNodeCallback(call: unknown, ...options: unknown[]): unknown {
  return bindWith(call, options, ([error, ...results]) => {
    if (error != null) throw error
    return results
  })
}
