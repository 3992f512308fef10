import { type EncodeOptions, encode } from '../codec/encode.ts'

const REDACTED = '[redacted]'
/** A shorter text would match by chance. */
const MIN_LENGTH = 4

/** Masks the fields of these names, and each copy that `data` holds of their texts under another name. */
export function redaction(fields: readonly string[], data: unknown): EncodeOptions['mask'] {
  const texts = new Set<unknown>()
  const isRedacted = (value: unknown, key?: string): boolean =>
    value != null && fields.includes(key as string)
  const hidden: unknown[] = []
  encode(data, {
    mask(value, key) {
      if (isRedacted(value, key)) hidden.push(value)
      return value
    },
  })
  encode(hidden, {
    mask(value, _, isKey) {
      if (!isKey && typeof value === 'string' && value.length >= MIN_LENGTH) texts.add(value)
      return value
    },
  })
  return (value, key) => (isRedacted(value, key) || (key !== 'type' && texts.has(value)) ? REDACTED : value)
}
