import { isCreator } from '../actions/action.ts'
import { creatorOf, definers, neededTasks, taskTypes, usedBy } from '../actions/definitions.ts'
import type { ActionChange } from '../dispatch/dispatch-queue.ts'
import type { EffectHost } from '../effects/effect-host.ts'
import { sliceKey } from '../slices/slice-key.ts'
import type { Feature, WarnOnce } from './diagnostics.ts'

export interface DefinitionCheck {
  add(feature: Feature): void
  check(change: ActionChange): void
}

const definerOf = (creator: object): string => definers.get(creator) ?? 'createAction'

/**
 * Finds a request that no task runs, and two action creators of one type. Only creators that meet in this store
 * count, since tests and servers rightly define the same slice many times.
 */
export function createDefinitionCheck(host: EffectHost, once: WarnOnce): DefinitionCheck {
  const byType = new Map<string, object>()
  const effects = new Map<string, object>()
  const slices = new Set<string>()
  /** After a hot reload, old and new creators of one type are both in use. */
  let isReloaded = false
  let usesSeen = 0

  function meet(creator: unknown): void {
    if (isReloaded || !isCreator(creator)) return
    const { type } = creator
    const first = byType.get(type) ?? creator
    byType.set(type, first)
    if (first !== creator) once(`shared ${type}`)?.('shared-type', type, definerOf(first), definerOf(creator))
  }

  /** An effect may call `on` at any time. */
  function meetListened(): void {
    const used = usedBy.get(host)
    if (!used || used.size === usesSeen) return
    usesSeen = used.size
    used.forEach(meet)
  }

  return {
    add(feature) {
      const { slices: newSlices = [], effects: newEffects = [] } = feature
      isReloaded ||=
        newEffects.some((effect) => (effects.get(effect.name) ?? effect) !== effect) ||
        (!!feature.replace && newSlices.some((slice) => slices.has(sliceKey(slice))))
      for (const effect of newEffects) {
        effects.set(effect.name, effect)
        if (isCreator(effect)) [effect, ...Object.values(effect)].forEach(meet)
      }
      for (const slice of newSlices) {
        const { actions, getInitialState } = Object(slice)
        slices.add(sliceKey(slice))
        Object.values(Object(actions)).forEach(meet)
        usedBy.get(getInitialState)?.forEach(meet)
      }
      meetListened()
    },
    check({ action, dispatched }) {
      const { type } = action
      const creator = creatorOf.get(dispatched ?? action)
      const isRequest = creator ? 'start' in creator : taskTypes.has(type) && !byType.has(type)
      const task = isRequest ? type : creator && neededTasks.get(creator)
      if (task && !isCreator(effects.get(task))) once(`task ${type}`)?.('task-not-added', type)
      meetListened()
      meet(creator)
    },
  }
}
