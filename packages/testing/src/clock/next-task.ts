// Taken at load, so that a test runner's fake timers do not replace it.
const { setImmediate } = globalThis as { setImmediate?: (work: () => void) => void }

/** Resolves once every microtask has run, however long their chain. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}
