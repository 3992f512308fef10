// Undo for `optimistic(undoable(slice), …)`. A write becomes an undo step only when it is fulfilled, but the user
// sees its change at once, and expects undo to take that back rather than the edit before it.
import type { UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import { type Fields, join, split, UNDO_FIELD } from './layer.ts'
import type { UndoHistory, UndoRules } from './undoable.ts'

/** A pending request's id, or null for a step that the undo history has itself. */
type Step = string | null

/** The order of the steps while writes are pending. Steps that are older than `past` are in the undo history alone. */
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

const countKnown = (steps: Step[]): number => steps.filter((step) => step === null).length

/**
 * Makes `action`, which ends the request `id`, a step of the history at the place that the request has in `steps`. All
 * later states get its change too. Returns undefined if it changes nothing.
 */
function insertStep(
  rules: UndoRules,
  state: Fields,
  steps: PendingSteps,
  id: string,
  action: UnknownAction,
): Fields | undefined {
  const [present, history] = split<UndoHistory>(state, UNDO_FIELD)
  const { past = [], future = [] } = history ?? {}
  // The rest of the future was left behind when the write was made.
  const redoable = future.toReversed().slice(0, countKnown(steps.future))
  const isUndone = steps.future.includes(id)
  const side = isUndone ? steps.future : steps.past
  const distance = countKnown(side.slice(side.indexOf(id)))
  const at = Math.max(0, past.length + (isUndone ? distance : -distance))

  const states = [...past, present, ...redoable]
  const later = states.slice(at).map((snapshot) => rules.applyTo(snapshot, action))
  if (later.every((snapshot, index) => snapshot === states[at + index])) return undefined
  const all = [...states.slice(0, at + 1), ...later]
  const now = past.length + (isUndone ? 0 : 1)
  return join(all[now] as Fields, UNDO_FIELD, {
    past: all.slice(0, now).slice(-rules.limit),
    future: all.slice(now + 1).reverse(),
    group: null,
  })
}

/** A write that has become a step keeps its place. One that has failed leaves none. */
function afterRequest({ past, future, undone }: PendingSteps, id: string, isStep: boolean): PendingSteps {
  const replace = (steps: Step[]): Step[] =>
    steps.flatMap((step) => (step !== id ? [step] : isStep ? [null] : []))
  return { past: replace(past), future: replace(future), undone: undone.filter((other) => other !== id) }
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
  const next = reduce(confirmed, action)
  const isMove = type === rules.undo || type === rules.redo
  const isNewStep =
    !isMove &&
    historyOf(next)?.past !== historyOf(confirmed)?.past &&
    type !== rules.clearHistory &&
    rules.isStep(action)

  if (endedId !== undefined) {
    if (!given) return [next, given]
    const isUndone = given.undone.includes(endedId)
    const isListed = [...given.past, ...given.future].includes(endedId)
    // As the newest step it needs no help, and may join a group.
    const isNewest = given.past.at(-1) === endedId && !given.future.length
    if (isNewest || !(isListed || isUndone) || !rules.mayBeStep(action)) {
      const steps = afterRequest(given, endedId, isNewStep)
      return [next, isNewStep && !isListed ? { ...steps, past: [...steps.past, null], future: [] } : steps]
    }
    // One that was undone, and can no longer be redone, stays away.
    const inserted = isListed ? insertStep(rules, confirmed, given, endedId, action) : undefined
    return [inserted ?? confirmed, afterRequest(given, endedId, !!inserted)]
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
