import { Observable, Subject } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import { isAction } from '../actions/action.ts'
import { describe, misuse } from '../errors/misuse.ts'
import type { Outcome } from '../tasks/types.ts'
import type { Effect, EffectHost, RunningEffect, StoreParts } from './types.ts'

type AnyEffect = Effect<never, never>

/** The effects and tasks of one store, by name. */
export interface EffectSet {
  /** Throws if the list is not fit to be started. */
  check(effects: readonly AnyEffect[] | undefined): readonly AnyEffect[]
  /** Each replaces any other of its name. Call it while the turn is held, so that no output is lost. */
  start(effects: readonly AnyEffect[]): void
  run(task: AnyEffect, payload: unknown, dispatch: (action: unknown) => unknown): Promise<Outcome<never>>
  deliverState(state: unknown): void
  dispose(): void
}

export function createEffectSet(parts: StoreParts): EffectSet {
  const { turn, loops, pipeline, vault, report } = parts
  const running = new Map<string, RunningEffect>()
  const states = new Subject<unknown>()

  let lastOverrun: Error | undefined
  let disposed = false

  const getState = (): unknown => (turn.step ? turn.step.state : pipeline.liveState())

  const host: EffectHost = {
    ...parts,
    getState,
    state$: new Observable((out) => {
      let seen = getState()
      out.add(
        states.subscribe((state) => {
          if (state === seen) return
          seen = state
          out.next(state)
        }),
      )

      turn.notify(() => out.next(seen))
    }),
    send(action, origin, trail) {
      turn.trail = trail
      try {
        pipeline.send(action, origin)
      } catch (error) {
        const culprit = isAction(action) && { action: vault.mask(action) }
        report(error, { source: culprit ? 'reducer' : 'effect', name: origin.name as string, ...culprit })
        return [error]
      }
    },
    emit(name, action) {
      const cause = turn.step?.action
      const trail = loops.follow(turn.trail, name)
      const overrun = loops.overrun(trail)
      if (!overrun)
        turn.defer(() => host.send(action, { source: 'effect', name, ...(cause && { cause }) }, trail))
      else if (overrun !== lastOverrun) {
        lastOverrun = overrun
        report(overrun, { source: 'effect', name, action: vault.mask(action as UnknownAction) })
      }
    },
  }

  function stop(name: string): void {
    try {
      running.get(name)?.stop()
    } catch (error) {
      report(error, { source: 'effect', name })
    }
    running.delete(name)
  }

  return {
    check(effects = []) {
      const byName = new Map<string, AnyEffect>()
      for (const effect of effects) {
        if (typeof effect?.start !== 'function') throw misuse('not-an-effect', describe(effect))
        if ((byName.get(effect.name) ?? effect) !== effect) throw misuse('duplicate-effect', effect.name)
        byName.set(effect.name, effect)
      }
      return [...byName.values()]
    },
    start(effects) {
      for (const effect of effects) {
        if (disposed) return
        stop(effect.name)
        running.set(effect.name, effect.start(host))
        // Its own setup may have disposed of the store.
        if (disposed) stop(effect.name)
      }
    },
    run(task, payload, dispatch) {
      if (disposed) return Promise.resolve({ status: 'cancelled' })
      const run = running.get(task?.name)?.run
      if (!run)
        throw misuse('unknown-task', (task as { type?: string })?.type ?? task?.name ?? describe(task))
      return run(payload, dispatch)
    },
    deliverState(state) {
      try {
        states.next(state)
      } catch (error) {
        // Only a teardown that throws gets this far.
        report(error, { source: 'effect' })
      }
    },
    dispose() {
      disposed = true
      for (const name of running.keys()) stop(name)
    },
  }
}
