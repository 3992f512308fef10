import type { UnknownAction } from '@millrace/store'
import { changedIn, restore } from '../values/snapshot.ts'
import type { RecordedStep } from './types.ts'
import { type WriteOptions, writeRecording } from './write.ts'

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

/** Like `writeRecording`, with each action as its snapshot has it. */
export function writeAsDispatched(
  initialState: unknown,
  given: readonly RecordedStep[],
  options?: WriteOptions,
): string {
  const changed = new Set<unknown>()
  const written = new Map<unknown, UnknownAction>()
  const steps = given.map((step) => {
    const { snapshot = [] } = step
    const objects = changedIn(snapshot)
    for (const object of objects) changed.add(object)
    // Any other action stays itself, and so keeps the objects that it shares with other actions.
    const action = objects.length ? (restore(snapshot) as UnknownAction) : step.action
    const origin = step.origin && { ...step.origin, cause: written.get(step.origin.cause) }
    written.set(step.action, action)
    return { ...step, action, origin }
  })
  const knownLosses = doubtfulIn(given).map((index) => ({
    path: `actions[${index}]`,
    kind: 'an object that was dispatched again before it could be copied',
  }))
  return writeRecording(initialState, steps, { ...options, changed, knownLosses })
}
