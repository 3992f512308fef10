import { RecordingError } from '../recording-error.ts'

export const MAX_BYTES = 100_000_000

export function tooLarge(): RecordingError {
  return new RecordingError(`The recording is larger than ${MAX_BYTES / 1e6} MB, which is the limit.`)
}

/** JSON starts with an ASCII character, so its zero bytes tell UTF-16 even where there is no mark. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new RecordingError('The recording is binary, or in UTF-32. Save it as UTF-8.')
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

function decodeBytes(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f || (bytes[0] === 0x50 && bytes[1] === 0x4b)) {
    throw new RecordingError('The recording is compressed. Unpack it first.')
  }
  const encoding = encodingOf(bytes)
  try {
    // As a stream, so that a file which is cut off within a character is reported as cut off.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true })
  } catch {
    throw new RecordingError(`The recording is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`)
  }
}

export function textOf(input: string | Uint8Array | ArrayBuffer): string {
  const size = typeof input === 'string' ? input.length : input?.byteLength
  if (size === undefined) throw new RecordingError('readRecording takes the text or the bytes of a file.')
  if (size > MAX_BYTES) throw tooLarge()
  const bytes = ArrayBuffer.isView(input) || typeof input === 'string' ? input : new Uint8Array(input)
  // Trimming takes a byte-order mark too.
  const text = (typeof bytes === 'string' ? bytes : decodeBytes(bytes)).trim()
  if (!text) throw new RecordingError('The recording is empty.')
  // Text that was copied from a chat may be inside a Markdown code fence.
  return /^```\w*\s/.test(text) && text.endsWith('```') ? text.slice(text.search(/\s/), -3).trim() : text
}
