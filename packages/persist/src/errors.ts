/** An error that says what failed, and has the reason both in its message and as its cause. */
export function failure(what: string, cause: unknown): Error {
  const { message = String(cause), path } = Object(cause)
  return new Error(`${what}: ${message}${path ? ` (at ${path})` : ''}`, { cause })
}

/** The stored data was read, and cannot be used. */
export class UnusableData extends Error {}
