// Undo for `optimistic(undoable(slice), …)`. A write becomes an undo step only when it is fulfilled, but the user
// sees its change at once, and expects undo to take that back rather than the edit before it.
import type { UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import { type Fields, join, split, UNDO_FIELD } from './layer.ts'
import type { UndoHistory, UndoRules } from './undoable.ts'

/** A pending request's id, or null for a step that the undo history has itself. */
type Step = string | null

/** The order of the steps while writes are pending. Below its last entries, the undo history goes on. */
export interface PendingSteps {
  past: Step[]
  future: Step[]
  /** The pending requests that were undone. Their changes are not shown. */
  undone: string[]
}

type Reduce = (state: Fields, action: UnknownAction) => Fields

/** Whether the `fulfilled` action of this request will be an undo step. */
export function willBeStep(rules: UndoRules, request: UnknownAction): boolean {
  const meta = { requestId: requestIdOf(request), arg: request.payload }
  // The result is not known yet. The payload is the best guess for a filter that reads it.
  return rules.mayBeStep({ type: `${request.type}/fulfilled`, payload: request.payload, meta })
}

/** The state holds `PendingSteps` only once they differ from this: the pending writes, on top of the history. */
export function stepsOf(rules: UndoRules, pending: readonly UnknownAction[]): PendingSteps {
  const past = pending
    .filter((request) => willBeStep(rules, request))
    .map((request) => requestIdOf(request) as string)
  return { past, future: [], undone: [] }
}

const historyOf = (state: Fields): UndoHistory | undefined => state[UNDO_FIELD] as UndoHistory | undefined

/** Makes the next step a step of its own. */
function closeGroup(state: Fields): Fields {
  const [present, history] = split<UndoHistory>(state, UNDO_FIELD)
  return history?.group == null ? state : join(present, UNDO_FIELD, { ...history, group: null })
}

/**
 * The confirmed state and the steps after an action that comes while writes are pending. `endedId` names the request
 * that the action ends, if any. `given` is returned if the steps do not change.
 */
export function reduceWithSteps(
  rules: UndoRules,
  reduce: Reduce,
  [confirmed, given]: [Fields, PendingSteps | undefined],
  pending: readonly UnknownAction[],
  action: UnknownAction,
  endedId: string | undefined,
): [Fields, PendingSteps | undefined] {
  const { type } = action
  const isUndone = endedId !== undefined && given?.undone.includes(endedId)
  const before = isUndone ? closeGroup(confirmed) : confirmed
  const next = reduce(before, action)
  const isMove = type === rules.undo || type === rules.redo
  const isNewStep =
    !isMove &&
    historyOf(next)?.past !== historyOf(before)?.past &&
    type !== rules.clearHistory &&
    rules.isStep(action)

  if (endedId !== undefined) {
    if (!given) return [next, given]
    // A write that has become a step keeps its place. One that has failed leaves none.
    const replace = (steps: Step[]): Step[] =>
      steps.flatMap((id) => (id !== endedId ? [id] : isNewStep ? [null] : []))
    const steps = {
      past: replace(given.past),
      future: replace(given.future),
      undone: given.undone.filter((id) => id !== endedId),
    }
    // The user has undone it already, so it goes straight to where redo finds it.
    return [isUndone && isNewStep ? reduce(next, { type: rules.undo }) : next, steps]
  }
  if (!isMove && !isNewStep && type !== rules.clearHistory) return [next, given]

  const steps = given ?? stepsOf(rules, pending)
  const { past, future, undone } = steps
  if (!given && !past.length) return [next, given]
  if (isNewStep) return [next, { past: [...past, null], future: [], undone }]
  if (type === rules.clearHistory) return [next, { past: [], future: [], undone }]

  const isUndo = type === rules.undo
  const [from, to] = isUndo ? [past, future] : [future, past]
  const step = from.at(-1) ?? null
  // A write that is still shown is newer than whatever the history could redo.
  const isBlocked = !isUndo && !from.length && past.some((id) => id !== null)
  if (isBlocked || (step === null && next === confirmed)) return [confirmed, given]
  const moved = [from.slice(0, -1), [...to, step]] as [Step[], Step[]]
  const [nextPast, nextFuture] = isUndo ? moved : (moved.reverse() as typeof moved)
  if (step === null) return [next, { past: nextPast, future: nextFuture, undone }]
  const nextUndone = isUndo ? [...undone, step] : undone.filter((id) => id !== step)
  return [confirmed, { past: nextPast, future: nextFuture, undone: nextUndone }]
}
