// A lifted state holds the whole state after each action, and as plain JSON, which shares nothing. That is nearly all
// of the file, and the reader needs only the first of them.

const KEY = '"computedStates"'

/** Where the text of the later states starts and ends, if the outermost object has any. */
function laterStatesIn(text: string): [start: number, end: number] | undefined {
  let depth = 0
  let quoted = false
  let isInField = false
  let start: number | undefined
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') {
      if (!quoted && depth === 1) isInField = text.startsWith(KEY, at)
      quoted = !quoted
    } else if (quoted) at += character === '\\' ? 1 : 0
    else if (character === '[' || character === '{') depth++
    else if (character === ',' && isInField && depth === 2) start ??= at
    else if ((character === ']' || character === '}') && --depth === 1 && start) return [start, at]
  }
  return start ? [start, text.length] : undefined
}

/** The text with spaces in place of those states, so that an error still names the right position. */
export function withoutLaterStates(text: string): string {
  const range = text[0] === '{' && text.includes(KEY) && laterStatesIn(text)
  if (!range) return text
  const [start, end] = range
  const [before, after] = [text.slice(0, start), text.slice(end)]
  // In a file that has jsan's references, the rest may lead into them.
  if (/"\$\.computedStates\[[1-9]/.test(before + after)) return text
  return before.padEnd(end) + after
}
