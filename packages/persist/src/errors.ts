/** An error whose message is `what` followed by the message of `cause`. */
export function wrapError(what: string, cause: unknown): Error {
  // Chromium's QuotaExceededError has a name and an empty message.
  const { path } = Object(cause)
  const message = Object(cause).message || String(cause)
  return new Error(`${what}: ${message}${path ? ` (at ${path})` : ''}`, { cause })
}

/** The stored data was read, and cannot be used. */
export class UnusableData extends Error {}

export function unusableDataError(what: string, cause?: unknown): UnusableData {
  const message = `The stored state ${what}`
  return cause === undefined
    ? new UnusableData(`${message}.`)
    : new UnusableData(wrapError(message, cause).message, { cause })
}
