// A retry sends no action, since recordings and reducers must not depend on it. The inspector reads it from here.
import type { UnknownAction } from 'redux'

/** A try that failed and was followed by another. The times are in milliseconds since 1970. */
export interface FailedTry {
  /** Counts the request's tries from 1. */
  number: number
  message: string
  failedAt: number
  retryAt: number
}

/** Endless retries must not fill the memory. */
const MAX_KEPT = 100

let byRequest: WeakMap<UnknownAction, FailedTry[]> | undefined

/** Until this is called no try is noted, and so a task that runs in a Next.js prerender does not read the clock. */
export function trackFailedTries(): void {
  byRequest ??= new WeakMap()
}

export const failedTriesOf = (request: UnknownAction): readonly FailedTry[] => byRequest?.get(request) ?? []

export function noteFailedTry(request: UnknownAction, message: string, delay: number): void {
  if (!byRequest) return
  const failedAt = Date.now()
  const earlier = failedTriesOf(request)
  const number = (earlier.at(-1)?.number ?? 0) + 1
  byRequest.set(
    request,
    [...earlier, { number, message, failedAt, retryAt: failedAt + delay }].slice(-MAX_KEPT),
  )
}
