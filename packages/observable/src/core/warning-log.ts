// Lets the inspector list warnings. Many come from a definition, before any store exists, so the first are kept.

const MAX_KEPT = 100

const kept: string[] = []
const listeners = /* @__PURE__ */ new Set<(text: string) => void>()

/** Prints a warning, and tells the listeners. */
export function logWarning(text: string): void {
  // The text goes in as an argument, so that a % in a name is not read as a format.
  console.warn('%s', `Millrace: ${text}`)
  if (kept.length < MAX_KEPT) kept.push(text)
  for (const listener of listeners) listener(text)
}

/** Calls `listener` with the warnings so far, and with each new one. Returns the function that stops it. */
export function watchWarnings(listener: (text: string) => void): () => void {
  for (const text of kept) listener(text)
  listeners.add(listener)
  return () => void listeners.delete(listener)
}
