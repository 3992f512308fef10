import type { Outcome, SerializedError } from './types.ts'

/** What `rejectWithValue` returns. It is an Error, so that it may be thrown. */
export class Rejection<Value = unknown> extends Error {
  /** Private, so that the compiler takes no other object with a `payload` for a rejection. */
  declare private readonly brand: never
  readonly payload: Value

  constructor(payload: Value) {
    super('Rejected')
    this.payload = payload
  }
}

export const rejectWithValue = <Value>(value: Value): Rejection<Value> => new Rejection(value)

export function rejectionOf(thrown: unknown): Outcome<never> {
  return thrown instanceof Rejection
    ? { status: 'rejected', error: thrown, payload: thrown.payload }
    : { status: 'rejected', error: toError(thrown) }
}

/** Anything can be thrown. An outcome always holds an Error, with the rest as its `cause`. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  const { name, message, ...details } = serializeError(thrown)
  return Object.assign(new Error(message, { cause: thrown }), { name }, details)
}

/** Leaves out the stack and all other fields, which may hold a request and its secrets. */
export function serializeError(thrown: unknown): SerializedError {
  const fields: Record<string, unknown> = Object(thrown)
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
  const error: SerializedError = {
    name: text(fields.name) ?? 'Error',
    message: text(fields.message) ?? (fields === thrown ? 'The task threw an object.' : String(thrown)),
  }
  for (const key of ['code', 'status'] as const) {
    const value = fields[key]
    if (typeof value === 'string' || typeof value === 'number') error[key] = value
  }
  return error
}
