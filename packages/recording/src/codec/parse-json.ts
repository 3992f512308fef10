import { RecordingError } from '../recording-error.ts'
import type { Counter } from '../values/limit.ts'

const MAX_DEPTH = 500

/** Checks the limits before the text takes any memory. Returns whether the text ends inside a string, an array or an object. */
function checkLimits(text: string, subject: string, count: Counter): boolean {
  let depth = 0
  let quoted = false
  let [values, arrays, objects] = [1, 0, 0]
  let isFirstItem = false
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (isFirstItem && text.charCodeAt(at) > 32) {
      if (character !== ']' && character !== '}') values++
      isFirstItem = false
    }
    if (character === '"') quoted = !quoted
    else if (quoted) at += character === '\\' ? 1 : 0
    else if (character === ']' || character === '}') depth--
    else if (character === ',' || character === ':') values++
    else if (character === '[' || character === '{') {
      isFirstItem = true
      if (character === '[') arrays++
      else objects++
      if (++depth > MAX_DEPTH)
        throw new RecordingError(
          `${subject} is nested more than ${MAX_DEPTH} levels deep, which is the limit.`,
        )
    }
  }
  count('values', values)
  count('arrays', arrays)
  count('objects', objects)
  return quoted || depth > 0
}

/** `subject` starts the sentence of an error. */
export function parseJson(text: string, subject: string, count: Counter): unknown {
  const isOpen = checkLimits(text, subject, count)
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
