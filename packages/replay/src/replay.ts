import { applyChange, createMatcher, differences, type Recording, readable } from '@millrace/recording'
import type { SliceLike, StateOf, UnknownAction } from '@millrace/store'
import { type Reducers, reducerFor } from './reducers.ts'

/**
 * The first action after which today's reducers give another state than the recorded one.
 * @example const explain = ({ action, path }: Divergence) => `${path} differs after ${action.type}`
 */
export interface Divergence {
  /** In `recording.actions`. */
  index: number
  action: UnknownAction
  /** The first place that differs, such as `cards.list[2].title`. */
  path: string
  recorded: unknown
  replayed: unknown
}

/**
 * The first action that made a reducer throw, or after which the check did not hold.
 * @example const explain = ({ index, source }: Failure) => `The ${source} failed at action ${index}`
 */
export interface Failure {
  /** In `recording.actions`; -1 if the initial state breaks the check. */
  index: number
  action: UnknownAction | undefined
  source: 'reducer' | 'check'
  /** What was thrown, if anything was. */
  error?: unknown
}

/**
 * The options of `replay`.
 * @example const options: ReplayOptions<State> = { check: (state) => state.auth.user !== '' }
 */
export interface ReplayOptions<State> {
  /** Must hold for every state. It fails by throwing, or by returning anything falsy but undefined. */
  check?(state: State): unknown
  /** Gets the initial state with the index -1, and then the state after each action. */
  onStep?(state: State, index: number): void
}

/**
 * What `replay` returns: the last state, and the first thing that went wrong.
 * @example const isClean = (result: ReplayResult<State>) => !result.divergence && !result.failure
 */
export interface ReplayResult<State> {
  /** After the last action. */
  state: State
  divergence?: Divergence
  failure?: Failure
}

function failureOf(check: ReplayOptions<unknown>['check'], state: unknown): { error?: unknown } | undefined {
  let verdict: unknown
  try {
    verdict = check?.(state)
  } catch (error) {
    return { error }
  }
  if (verdict instanceof Promise) throw new Error('The check returned a promise. It must be synchronous.')
  return verdict || verdict === undefined ? undefined : {}
}

/**
 * Runs a recording's actions through today's reducers. No effect runs. As in a store, an action that makes
 * a reducer throw changes nothing, and the rest go on.
 * @example const { state, divergence } = replay(readRecording(text), { slices: [auth, cards] })
 */
export function replay<const Slices extends readonly SliceLike[] = never, Reduced = never>(
  recording: Recording,
  reducers: Reducers<Slices, Reduced>,
  options?: ReplayOptions<NoInfer<[Slices] extends [never] ? Reduced : StateOf<Slices>>>,
): ReplayResult<[Slices] extends [never] ? Reduced : StateOf<Slices>>
export function replay(
  recording: Recording,
  reducers: Reducers,
  { check, onStep }: ReplayOptions<unknown> = {},
): ReplayResult<unknown> {
  if (!Array.isArray(recording?.actions)) throw new Error('replay takes what readRecording returns.')
  const { source, initialState, actions, checks } = recording
  const reduce = reducerFor(recording, reducers)
  const isWhole = source === 'millrace' && initialState !== undefined
  let state = isWhole ? initialState : reduce(initialState, { type: '@@INIT' })
  const matches = createMatcher()
  let divergence: Divergence | undefined
  let failure: Failure | undefined

  function finishStep(index: number): void {
    const broken = failure ? undefined : failureOf(check, state)
    if (broken) failure = { index, action: actions[index], source: 'check', ...broken }
    onStep?.(state, index)
  }

  finishStep(-1)
  for (const [index, action] of actions.entries()) {
    // The recorded change is applied to the replayed state, so the comparison can skip unchanged parts by identity.
    const expected = checks &&
      !divergence && [applyChange(state, checks.changes[index] ?? null, checks.values)]
    try {
      state = reduce(state, action)
    } catch (error) {
      failure ??= { index, action, source: 'reducer', error }
    }
    const [rawDifference] = expected && !matches(expected[0], state) ? differences(expected[0], state, 1) : []
    if (expected && rawDifference) {
      const { path, before, after } = differences(expected[0], state, 1, readable)[0] ?? rawDifference
      divergence = { index, action, path, recorded: before, replayed: after }
    }
    finishStep(index)
  }
  return { state, ...(divergence && { divergence }), ...(failure && { failure }) }
}
