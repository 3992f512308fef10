import type { Thrown } from './types.ts'

/**
 * Thrown by `unsubscribe` after all teardowns have run, if any of them threw.
 * @example const causesOf = (error: unknown) => (error instanceof UnsubscriptionError ? error.errors : [error])
 */
export class UnsubscriptionError extends Error {
  override name = 'UnsubscriptionError'
  readonly errors: Thrown[]

  constructor(errors: unknown[]) {
    const lines = errors.map((error, index) => `${index + 1}) ${error}`)
    super(`${errors.length} errors occurred during unsubscription:\n${lines.join('\n  ')}`)
    this.errors = errors
  }
}

/**
 * Thrown by a subject that is used after its own `unsubscribe`.
 * @example const isClosedSubject = (error: unknown) => error instanceof ObjectUnsubscribedError
 */
export class ObjectUnsubscribedError extends Error {
  override name = 'ObjectUnsubscribedError'
  override message = 'object unsubscribed'
}

/**
 * A source completed without the value that `first`, `last` or the like needed.
 * @example await firstValueFrom(EMPTY).catch((error) => error instanceof EmptyError) // true
 */
export class EmptyError extends Error {
  override name = 'EmptyError'
  override message = 'no elements in sequence'
}

/**
 * What `timeout` knew when the time ran out.
 * @example const explain = (info: TimeoutInfo<string>) => `No more values after ${info.seen}`
 */
export interface TimeoutInfo<T, M = unknown> {
  readonly meta: M
  readonly seen: number
  readonly lastValue: T | null
}

/**
 * The error of `timeout`, and of a task's try that took too long.
 * @example
 * request.pipe(
 *   timeout(5000),
 *   catchError((error) => (error instanceof TimeoutError ? cached : throwError(() => error))),
 * )
 */
export class TimeoutError<T = unknown, M = unknown> extends Error {
  override name = 'TimeoutError'
  override message = 'Timeout has occurred'
  info: TimeoutInfo<T, M> | null

  constructor(info: TimeoutInfo<T, M> | null = null) {
    super()
    this.info = info
  }
}

/**
 * `elementAt` was asked for a place that the source does not have.
 * @example of('a').pipe(elementAt(5)).subscribe({ error: (error) => error instanceof ArgumentOutOfRangeError })
 */
export class ArgumentOutOfRangeError extends Error {
  override name = 'ArgumentOutOfRangeError'
  override message = 'argument out of range'
}

/**
 * `single` saw values, but none that fitted.
 * @example await lastValueFrom(of(1).pipe(single((n) => n > 1))).catch((error) => error instanceof NotFoundError)
 */
export class NotFoundError extends Error {
  override name = 'NotFoundError'
}

/**
 * `single` saw more than one value that fitted.
 * @example await lastValueFrom(of(1, 2).pipe(single())).catch((error) => error instanceof SequenceError) // true
 */
export class SequenceError extends Error {
  override name = 'SequenceError'
}
