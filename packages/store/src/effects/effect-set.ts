import { describe, usageError } from '../errors/usage-error.ts'
import type { EffectHost, RunningEffect, RunOptions } from './effect-host.ts'
import type { Effect } from './types.ts'

type AnyEffect = Effect<never, never>

/** The effects and tasks of one store, by name. */
export interface EffectSet {
  /** Each replaces any other of its name. Call it inside a batch, so that all listen before any dispatches. */
  start(effects: readonly AnyEffect[]): void
  run(
    task: AnyEffect,
    payload: unknown,
    dispatch: (action: unknown) => unknown,
    options?: RunOptions,
  ): Promise<unknown>
  dispose(): void
}

/** Returns the list without repeats. Throws if an item is no effect, or if two share a name. */
export function checkEffects(effects: readonly AnyEffect[] = []): readonly AnyEffect[] {
  const byName = new Map<string, AnyEffect>()
  for (const effect of effects) {
    if (typeof effect?.start !== 'function') throw usageError('not-an-effect', describe(effect))
    if ((byName.get(effect.name) ?? effect) !== effect) throw usageError('duplicate-effect', effect.name)
    byName.set(effect.name, effect)
  }
  return [...byName.values()]
}

export function createEffectSet(host: EffectHost): EffectSet {
  const running = new Map<string, RunningEffect>()
  let isDisposed = false

  function stop(name: string): void {
    try {
      running.get(name)?.stop()
    } catch (error) {
      host.report(error, { source: 'effect', name })
    }
    running.delete(name)
  }

  return {
    start(effects) {
      for (const effect of effects) {
        if (isDisposed) return
        stop(effect.name)
        running.set(effect.name, effect.start(host))
        // The effect's own setup may have disposed of the store.
        if (isDisposed) stop(effect.name)
      }
    },
    run(task, payload, dispatch, options) {
      if (isDisposed) return Promise.resolve({ status: 'cancelled' })
      const run = running.get(task?.name)?.run
      if (!run)
        throw usageError('unknown-task', (task as { type?: string })?.type ?? task?.name ?? describe(task))
      return run(payload, dispatch, options)
    },
    dispose() {
      isDisposed = true
      for (const name of running.keys()) stop(name)
    },
  }
}
