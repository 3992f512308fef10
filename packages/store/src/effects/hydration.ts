// React must hydrate from the state that the server rendered. That state has what components dispatched while they
// rendered, and the outcomes of the requests that began no later. It lacks what effects and users have done since.

/** Stands for the provider that last began to hydrate. */
let current: unknown

/** Whether the changes of this moment are ones that the server has made too. */
export let isRepeatingServer = false

export function stopRepeatingServer(): void {
  isRepeatingServer = false
}

/** It lasts until the render is committed, and at most until the next microtask. */
export function startRepeatingServer(provider: unknown): void {
  current = provider
  isRepeatingServer = true
  Promise.resolve().then(stopRepeatingServer)
}

/** Call it when a request arrives, and the function that it returns just before the request's last action. */
export function followRequest(): () => void {
  const lateFor = isRepeatingServer ? undefined : current
  return () => current && current !== lateFor && startRepeatingServer(current)
}
