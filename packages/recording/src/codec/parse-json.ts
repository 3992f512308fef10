import { RecordingError } from '../recording-error.ts'

const MAX_DEPTH = 500

/** Returns whether the text ends inside a string, an array or an object. */
function checkNesting(text: string, subject: string): boolean {
  let depth = 0
  let quoted = false
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') quoted = !quoted
    else if (quoted) at += character === '\\' ? 1 : 0
    else if (character === ']' || character === '}') depth--
    else if ((character === '[' || character === '{') && ++depth > MAX_DEPTH) {
      throw new RecordingError(`${subject} is nested more than ${MAX_DEPTH} levels deep, which is the limit.`)
    }
  }
  return quoted || depth > 0
}

/** `subject` starts the sentence of an error. */
export function parseJson(text: string, subject: string): unknown {
  const isOpen = checkNesting(text, subject)
  try {
    return JSON.parse(text)
  } catch (error) {
    // Engines quote the text in their message, so only the position is taken from it.
    const position = /position (\d+)/.exec(`${error}`)?.[1]
    if (isOpen && (!position || Number(position) >= text.length - 6)) {
      throw new RecordingError(`${subject} is cut off after ${text.length} characters. Ask for it again.`)
    }
    throw new RecordingError(`${subject} is not valid JSON${position ? `, at character ${position}` : ''}.`)
  }
}
