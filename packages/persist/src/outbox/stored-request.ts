// One request in the storage. This is a stored format: see docs/internals/outbox.md.
import { isPlain, type SerializedError, serializeError } from '@millrace/store'
import { parse, stringify } from 'devalue'
import type { OutboxRequest } from './types.ts'

const FORMAT = 1
/** The most characters of one stored request. */
export const MAX_LENGTH = 50_000_000

export interface QueuedRequest extends OutboxRequest {
  readonly owner: string | undefined
  /** Requests are sent by rising `order`, then by id. */
  readonly order: number
  /** Counts from 1. The app's `retry` of a failed request raises it. */
  readonly attempt: number
  /** The id of an earlier request that only the tab which made it has, since storing it failed. */
  readonly follows?: string | undefined
  /** The payload as devalue wrote it when the request was made. Undefined if it must not or cannot be stored. */
  readonly encoded: string | undefined
  /** Set if this attempt has ended as `rejected`. */
  readonly error?: SerializedError | undefined
  readonly rejectedWith?: unknown
  /** Set if this page has made it. It is not stored. */
  readonly isLocal?: true
}

/** Of two copies of one request, the newer has the higher revision. */
export const revisionOf = ({ attempt, error }: QueuedRequest): number => attempt * 2 + (error ? 1 : 0)

export const compareRequests = (a: QueuedRequest, b: QueuedRequest): number =>
  a.order - b.order || (a.id < b.id ? -1 : 1)

/** Throws if the payload cannot be stored. */
export function encodePayload(payload: unknown): string {
  const encoded = stringify(payload)
  // Escaping may double the length, and the other fields need room too.
  if (encoded.length > MAX_LENGTH / 5) throw new Error(`it has over ${MAX_LENGTH / 5} characters`)
  return encoded
}

export function writeRequest(request: QueuedRequest): string {
  const { id, type, owner, order, attempt, follows, encoded, error, rejectedWith } = request
  let rejection: string | undefined
  try {
    if (rejectedWith !== undefined) rejection = encodePayload(rejectedWith)
  } catch {
    // The request and its error are worth keeping without that value.
  }
  return JSON.stringify({
    outbox: FORMAT,
    id,
    type,
    owner,
    order,
    attempt,
    follows,
    payload: encoded,
    error: error && { ...error, message: error.message.slice(0, 10_000) },
    rejectedWith: rejection,
  })
}

const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === 'string'

const isCount = (value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= 1 && (value as number) <= Number.MAX_SAFE_INTEGER

function fieldsOf(text: unknown): Record<string, unknown> {
  if (typeof text !== 'string') throw new Error('is not text')
  if (text.length > MAX_LENGTH) throw new Error(`has over ${MAX_LENGTH} characters`)
  try {
    return Object(JSON.parse(text))
  } catch {
    // The parser's message would quote the user's data.
    throw new Error('is cut off, or is not JSON')
  }
}

function decode(encoded: unknown): unknown {
  try {
    return parse(encoded as string)
  } catch {
    throw new Error('has a damaged payload')
  }
}

/** Throws an error whose message completes "The stored request …". */
export function readRequest(id: string, text: unknown): QueuedRequest {
  const fields = fieldsOf(text)
  const { outbox: format, type, owner, order, attempt, follows, payload, error, rejectedWith } = fields
  if (typeof format !== 'number') throw new Error('was not written by the outbox')
  if (format > FORMAT) throw new Error(`is in format ${format}, which needs a newer Millrace`)
  const isWhole =
    format === FORMAT &&
    fields.id === id &&
    typeof type === 'string' &&
    typeof payload === 'string' &&
    [order, attempt].every(isCount) &&
    [owner, follows, rejectedWith].every(isOptionalText) &&
    (error === undefined || isPlain(error))
  if (!isWhole) throw new Error('is damaged')
  return {
    id,
    type,
    owner,
    order,
    attempt,
    follows,
    payload: decode(payload),
    encoded: payload,
    error: error && serializeError(error),
    rejectedWith: rejectedWith === undefined ? undefined : decode(rejectedWith),
  } as QueuedRequest
}
