import { RecordingError } from '../recording-error.ts'

type Kind = 'values' | 'arrays' | 'objects' | 'actions' | 'copies'

/**
 * Bytes are no measure of memory: the three bytes `{},` become an object of over 60. Objects and arrays cost the
 * most, so they have limits of their own. An object's keys count as values.
 */
export const LIMITS: Record<Kind, number> = {
  values: 8_000_000,
  arrays: 3_000_000,
  objects: 1_000_000,
  actions: 1_000_000,
  // Of the keys that are copied when patches are applied.
  copies: 20_000_000,
}

const HOW_TO_LIFT = 'If you trust the file, pass --trusted, or { trusted: true } to readRecording.'

/** Adds to a running total, and throws once that is over its limit. */
export type Counter = (kind: Kind, count: number) => void

export function createCounter(): Counter {
  const totals = { values: 0, arrays: 0, objects: 0, actions: 0, copies: 0 }
  return (kind, count) => {
    totals[kind] += count
    if (totals[kind] > LIMITS[kind])
      throw new RecordingError(
        `The recording has more than ${LIMITS[kind] / 1e6} million ${kind}, which is the limit. ${HOW_TO_LIFT}`,
      )
  }
}
