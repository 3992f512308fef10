import {
  from,
  identity,
  isObservable,
  Observable,
  retry,
  TimeoutError,
  throwError,
  timeout,
  timer,
} from '@millrace/observable'
import type { Action } from 'redux'
import { backOff } from '../effects/back-off.ts'
import { Rejection, rejectWithValue, toError } from './task-errors.ts'
import type { TaskContext, TaskOptions } from './types.ts'

type Options = TaskOptions<unknown, unknown>
type RequestContext = Omit<TaskContext, 'signal' | 'rejectWithValue'>

/** The work for one request, with its retries and time limit. It emits one value or fails. */
export function runWithRetry(
  name: string,
  options: Options,
  payload: unknown,
  context: RequestContext,
  onRetry: (error: Error, delay: number) => void,
): Observable<unknown> {
  const {
    count = 0,
    delay = backOff,
    when,
  } = typeof options.retry === 'object' ? options.retry : { count: options.retry }
  const { timeout: limit = Infinity } = options
  const tooSlow = (): Error =>
    Object.assign(new TimeoutError(), { message: `Task "${name}" took over ${limit} ms.` })

  return tryOnce(options.run, payload, context).pipe(
    limit < Infinity ? timeout({ first: limit, with: () => throwError(tooSlow) }) : identity,
    retry({
      count,
      delay(thrown, retries) {
        const error = toError(thrown)
        if (error instanceof Rejection || (when && !when(error))) throw error
        const wait = typeof delay === 'number' ? delay : delay(retries, error)
        onRetry(error, wait)
        return timer(wait)
      },
    }),
  )
}

function tryOnce(run: Options['run'], payload: unknown, context: RequestContext): Observable<unknown> {
  return new Observable((out) => {
    // Made on demand: a controller costs more than all the rest of a request.
    let controller: AbortController | undefined
    let finished = false
    let aborted = false
    out.add(() => {
      aborted = !finished
      if (aborted) controller?.abort()
    })
    const succeed = (value: unknown): void => {
      if (value instanceof Rejection) return fail(value)
      finished = true
      out.next(value)
      out.complete()
    }
    const fail = (error: unknown): void => {
      finished = true
      out.error(error)
    }

    const result = run(payload, {
      requestId: context.requestId,
      getState: context.getState,
      dependencies: context.dependencies,
      rejectWithValue,
      dispatch(action: Action) {
        if (!aborted) context.dispatch(action)
      },
      get signal() {
        controller ??= new AbortController()
        if (aborted) controller.abort()
        return controller.signal
      },
    }) as { then?: unknown; [Symbol.toStringTag]?: string } | undefined

    if (typeof result?.then === 'function') Promise.resolve(result).then(succeed, fail)
    else if (!isObservable(result) && result?.[Symbol.toStringTag] !== 'Observable') succeed(result)
    else if (!aborted) {
      let last: unknown
      const remember = (value: unknown): void => {
        last = value
      }
      return from(result as Observable<unknown>).subscribe(remember, fail, () => succeed(last))
    }
  })
}
