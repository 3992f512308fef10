import type { UnknownAction } from 'redux'
import type { Step } from './turn.ts'

export type ActionStep = Step & { readonly action: UnknownAction }

interface Listener {
  readonly order: number
  hear: ((step: ActionStep) => void) | undefined
}

/** Hands each action to those who listen for its type or for everything, in the order in which they came. */
export interface ActionBus {
  /** With no `types`, it listens for everything. Returns the function that ends it. */
  listen(types: readonly string[] | undefined, hear: (step: ActionStep) => void): () => void
  deliver(step: ActionStep): void
}

export function createActionBus(report: (error: unknown) => void): ActionBus {
  const byType = new Map<string | undefined, Set<Listener>>()
  let count = 0
  return {
    listen(types, hear) {
      const listener: Listener = { order: count++, hear }
      const keys = types ?? [undefined]
      for (const key of keys) byType.set(key, (byType.get(key) ?? new Set<Listener>()).add(listener))
      return () => {
        listener.hear = undefined
        for (const key of keys) {
          const listeners = byType.get(key)
          if (listeners?.delete(listener) && !listeners.size) byType.delete(key)
        }
      }
    },
    deliver(step) {
      if (!byType.size) return
      const some = byType.get(step.action.type)
      const all = byType.get(undefined)
      const listeners = some && all ? [...some, ...all].sort((a, b) => a.order - b.order) : (some ?? all)
      if (!listeners) return
      // Whoever starts to listen from here on came after this action.
      const firstLate = count
      for (const listener of listeners) {
        if (listener.order >= firstLate) break
        try {
          listener.hear?.(step)
        } catch (error) {
          report(error)
        }
      }
    },
  }
}
