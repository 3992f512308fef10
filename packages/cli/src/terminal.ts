import { encode, preview } from '@millrace/recording'

/** Control characters, and those that reorder text or end a line. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Escapes the characters that could control a terminal. A line of JSON still parses to the same value. */
export const escapeControls = (line: string): string => line.replace(UNSAFE, unicodeEscape)

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(escapeControls).join('\n')}\n`)
}

/** Prints JSON with indents. An undo history makes millions of lines, so they are not held as a list. */
export function printIndented(json: unknown): void {
  const text = JSON.stringify(json, null, 2)
  for (let start = 0; start < text.length; ) {
    const lineEnd = text.indexOf('\n', start + 65_536)
    const end = lineEnd < 0 ? text.length : lineEnd
    process.stdout.write(
      Buffer.from(`${text.slice(start, end).split('\n').map(escapeControls).join('\n')}\n`),
    )
    start = end + 1
  }
}

const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : ''

export function note(line: string): void {
  process.stderr.write(`${CLEAR_LINE}${escapeControls(line)}\n`)
}

export function messageOf(error: unknown): string {
  const message = typeof Object(error).message === 'string' ? Object(error).message : preview(error, 200)
  return message.replace(/\s*\n\s*/g, ' ').trim()
}

/** A value as JSON, in which shared objects are written out unless they would flood the output. */
export const jsonOf = (value: unknown): unknown => encode(value, { repeat: 20_000_000 })

export interface Progress {
  show(describe: () => string): void
  end(): void
}

/**
 * Prints nothing for the first second. Then it updates one line on a terminal, or appends a line every 3 s to a
 * log.
 */
export function startProgress(): Progress {
  let due = Date.now() + 1000
  return {
    show(describe) {
      if (Date.now() < due) return
      due = Date.now() + (CLEAR_LINE ? 100 : 3000)
      process.stderr.write(CLEAR_LINE ? CLEAR_LINE + describe() : `${describe()}\n`)
    },
    end: () => process.stderr.write(CLEAR_LINE),
  }
}
