// What every store knows of `settled`. The counting is in `tasks/settling.ts`, which an app bundles only if it can
// define a task.

/** Counts the open requests that `settled` waits for. */
export interface PendingWork {
  count(name: string, change: 1 | -1): void
  settled(options?: { timeout?: number }): Promise<void>
}

let create: (() => PendingWork) | undefined

export function enablePendingWork(given: () => PendingWork): void {
  create = given
}

/** Undefined while the app has defined no task. */
export const createPendingWork = (): PendingWork | undefined => create?.()
