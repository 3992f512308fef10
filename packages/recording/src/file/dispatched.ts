import type { UnknownAction } from '@millrace/store'
import { changedIn, restore } from '../values/snapshot.ts'
import type { RecordedStep } from './types.ts'

export interface Dispatched {
  /** The steps, with each action as it was dispatched. */
  steps: RecordedStep[]
  /** The objects that the app has changed since. */
  changed: Set<unknown>
  /** The indexes of the actions that may have been changed before their snapshot was taken. */
  doubtful: number[]
}

/** A queued action is copied late. That matters if its sender went on to send the same object in the same way. */
function doubtfulIn(steps: readonly RecordedStep[]): number[] {
  const doubtful = new Set<number>()
  const queued = new Map<object, number>()
  for (const [index, { action, snapshot = [], wasQueued }] of steps.entries()) {
    for (const [object, parts] of snapshot) {
      const earlier = queued.get(object) ?? index
      if (earlier < index && steps[earlier]?.action.type === action.type) doubtful.add(earlier)
      if (parts.length && !Object.isFrozen(object)) queued.set(object, index)
    }
    if (!wasQueued) queued.clear()
  }
  return [...doubtful]
}

export function asDispatched(given: readonly RecordedStep[]): Dispatched {
  const changed = new Set<unknown>()
  const steps = given.map((step) => {
    const { snapshot = [] } = step
    const objects = changedIn(snapshot)
    for (const object of objects) changed.add(object)
    // Any other action stays itself, and so keeps the objects that it shares with other actions.
    return objects.length ? { ...step, action: restore(snapshot) as UnknownAction } : step
  })
  return { steps, changed, doubtful: doubtfulIn(given) }
}
