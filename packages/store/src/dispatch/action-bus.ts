import type { ActionChange } from './dispatch-queue.ts'

interface Listener {
  readonly order: number
  /** Undefined once it has unsubscribed. */
  callback: ((change: ActionChange) => void) | undefined
}

/** Delivers each action to the listeners of its type and to those of all types, in the order of subscription. */
export interface ActionBus {
  /** With no `types`, it listens to every action. Returns the function that unsubscribes. */
  listen(types: readonly string[] | undefined, callback: (change: ActionChange) => void): () => void
  deliver(change: ActionChange): void
}

export function createActionBus(report: (error: unknown) => void): ActionBus {
  const byType = new Map<string | undefined, Set<Listener>>()
  let count = 0
  return {
    listen(types, callback) {
      const listener: Listener = { order: count++, callback }
      const keys = types ?? [undefined]
      for (const key of keys) byType.set(key, (byType.get(key) ?? new Set<Listener>()).add(listener))
      return () => {
        listener.callback = undefined
        for (const key of keys) {
          const listeners = byType.get(key)
          if (listeners?.delete(listener) && !listeners.size) byType.delete(key)
        }
      }
    },
    deliver(change) {
      if (!byType.size) return
      const some = byType.get(change.action.type)
      const all = byType.get(undefined)
      const listeners = some && all ? [...some, ...all].sort((a, b) => a.order - b.order) : (some ?? all)
      if (!listeners) return
      // A listener that subscribes during this delivery must not get this action.
      const firstLate = count
      for (const listener of listeners) {
        if (listener.order >= firstLate) break
        try {
          listener.callback?.(change)
        } catch (error) {
          report(error)
        }
      }
    },
  }
}
