import { restoreCollections } from '../values/monitor-form.ts'

/** The state from which the actions of an exported lifted state start, with its collections in their stored layout. */
export function firstStateOf(file: object): unknown {
  const { committedState, computedStates, stagedActionIds } = file as Record<string, unknown>
  // When a batch of actions pushes older ones out, the monitor puts a state of that batch in `committedState`. The
  // first computed state is still right.
  const [, firstId] = Array.isArray(stagedActionIds) ? stagedActionIds : []
  const hasDropped = committedState !== undefined && typeof firstId === 'number' && firstId > 1
  const computed = hasDropped ? Object(Object(computedStates)[0]).state : undefined
  return restoreCollections(computed ?? committedState)
}
