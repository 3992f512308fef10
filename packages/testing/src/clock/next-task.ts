interface Host {
  setImmediate?: (work: () => void) => void
  MessageChannel?: typeof MessageChannel
  process?: { getBuiltinModule?(name: string): Host }
}

// Taken at load, so that a test runner's fake timers do not replace it. Jest can install those even earlier, and they
// have a `clock` or are mocks.
const { setImmediate, process } = globalThis as Host
const isReal = setImmediate && !('clock' in setImmediate || 'mock' in setImmediate)

/** Resolves once every microtask has run, however long their chain. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (isReal) return setImmediate(resolve)
    // No runner fakes a channel. jsdom has none, but Node's is within reach.
    const Channel = process?.getBuiltinModule?.('node:worker_threads').MessageChannel ?? MessageChannel
    const { port1, port2 } = new Channel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}
