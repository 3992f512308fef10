/**
 * RxJS starts the next inner stream from inside the end of the last, and the order of teardowns
 * follows from that. We nest the same way while the stack is shallow, and loop beyond this depth.
 */
const MAX_DEPTH = 64

// Shared by all operators, since nested ones share the stack. It is zero whenever none is running.
let depth = 0

/**
 * Wraps a `step` that may synchronously lead to itself. Once the stack is deep, such a call returns at
 * once, and its step runs when the step under way has returned.
 */
export function boundRecursion(step: () => void): () => void {
  let running = 0
  let owed = 0
  return () => {
    if (running && depth >= MAX_DEPTH) {
      owed++
      return
    }
    running++
    depth++
    try {
      step()
      for (; owed; step()) owed--
    } finally {
      running--
      depth--
    }
  }
}
