import { messages } from './messages.ts'

declare const process: { env: { NODE_ENV?: string } }

type Messages = typeof messages

/**
 * An error that names its culprit. Production bundles lose the long texts and keep the code and the names.
 * The check is written out, because bundlers would not drop the texts behind a call of `isDevelopment`.
 */
export function usageError<Code extends keyof Messages>(
  code: Code,
  ...culprits: Parameters<Messages[Code]>
): Error {
  let message = `Millrace: ${code} (${culprits.join(', ')})`
  try {
    if (process.env.NODE_ENV !== 'production') {
      message = (messages[code] as (...culprits: string[]) => string)(...culprits)
    }
  } catch {}
  return new Error(message)
}

/** Says what kind of thing a value is. It shows no content, which could be a secret. */
export function describe(value: unknown): string {
  try {
    if (process.env.NODE_ENV !== 'production') return describeInFull(value)
  } catch {}
  return typeof value
}

function describeInFull(value: unknown): string {
  if (value == null) return `${value}`
  if (value === '') return 'an empty string'
  if (typeof value !== 'object') return `a ${typeof value}`
  const kind = value.constructor?.name ?? 'Object'
  return kind === 'Object' ? `an object with keys [${Object.keys(value)}]` : `an instance of ${kind}`
}
