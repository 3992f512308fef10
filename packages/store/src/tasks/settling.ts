import { asyncScheduler } from '@millrace/observable'
import type { PendingWork } from '../effects/pending-work.ts'
import { checkOptions } from '../errors/check-options.ts'
import { usageError } from '../errors/usage-error.ts'

/** Enough microtasks for an `await store.run(…)`, a few async functions deep, to start the next task. */
const GRACE = 20

export function countRequests(): PendingWork {
  const open = new Map<string, number>()
  const waiting = new Set<() => void>()

  async function wakeIfIdle(): Promise<void> {
    for (let i = 0; i < GRACE; i++) {
      await undefined
      if (open.size) return
    }
    for (const wake of waiting) wake()
    waiting.clear()
  }

  return {
    count(name, change) {
      const count = (open.get(name) ?? 0) + change
      if (count) open.set(name, count)
      else if (open.delete(name) && waiting.size) void wakeIfIdle()
    },
    settled: (options) =>
      new Promise((resolve, reject) => {
        checkOptions('store.settled', options)
        const timeout = options?.timeout ?? Infinity
        const giveUp = (): void => {
          if (!open.size) return
          waiting.delete(wake)
          const pending = [...open].map(([name, count]) => `"${name}" (${count})`)
          reject(usageError('not-settled', `${timeout}`, pending.join(', ')))
        }
        const timer = timeout < Infinity ? asyncScheduler.schedule(giveUp, timeout) : undefined
        const wake = (): void => {
          timer?.unsubscribe()
          resolve()
        }
        waiting.add(wake)
        void wakeIfIdle()
      }),
  }
}
