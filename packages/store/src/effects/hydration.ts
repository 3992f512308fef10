// React must hydrate from the state that the server rendered. That state has what components dispatched while they
// rendered, and the outcomes of the runs that they suspended on. A store goes by its `dispatch` here.

const hydrating = /* @__PURE__ */ new WeakSet<object>()

/** Enough microtasks for an `await store.run(…)`, a few async functions deep, to start the next run. */
const GRACE = 10

/** The store whose changes of this moment are ones that the server has made too. */
export let repeatingServer: object | undefined

export function stopRepeatingServer(): void {
  repeatingServer = undefined
}

/** It lasts until the render is committed, and at most until the next microtask. */
export function startRepeatingServer(store: object): void {
  hydrating.add(store)
  repeatingServer = store
  Promise.resolve().then(stopRepeatingServer)
}

/**
 * Call it when a run starts, and the function that it returns just before the request's last action. A component can
 * only have suspended on a run that began in a render, or before the first.
 */
export function followRun(store: object): () => unknown {
  const isLate = hydrating.has(store) && repeatingServer !== store
  return async () => {
    for (let count = 0; !isLate && hydrating.has(store) && count < GRACE; count++) {
      startRepeatingServer(store)
      await undefined
    }
  }
}
