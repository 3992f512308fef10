import { encode } from '../codec/encode.ts'
import { changeBetween } from '../values/changes.ts'
import { redaction } from './redaction.ts'
import { withPatches } from './restored-patches.ts'
import { type ActionDetails, FORMAT_VERSION, type Loss, type RecordedStep } from './types.ts'

const MAX_LOSSES = 100

export interface WriteOptions {
  redact?: readonly string[]
  lossy?: boolean
  /** Objects that count as a loss where a state holds them. */
  changed?: Set<unknown>
  knownLosses?: Loss[]
}

const under = (root: string, path: string): string =>
  !path || path[0] === '[' ? root + path : `${root}.${path}`

function detailsOf(steps: readonly RecordedStep[]): ActionDetails[] {
  const indexes = new Map<unknown, number>()
  return steps.map(({ action, time, origin, threw }, index) => {
    const cause = indexes.get(origin?.cause)
    indexes.set(action, index)
    return {
      time,
      origin: origin && { source: origin.source, name: origin.name, cause },
      threw: threw || undefined,
    }
  })
}

/**
 * The text of a recording: an action list of Redux DevTools, with more under `millrace`.
 * See docs/internals/recording-format.md.
 */
export function writeRecording(
  initialState: unknown,
  steps: readonly RecordedStep[],
  { redact = [], lossy = false, changed, knownLosses = [] }: WriteOptions = {},
): string {
  const mask = redact.length
    ? redaction(
        redact,
        [initialState, ...steps.map(({ state }) => state)],
        steps.map(({ action }) => action),
      )
    : undefined
  const losses = new Map(knownLosses.slice(0, MAX_LOSSES).map((loss) => [loss.path, loss]))

  function text(value: unknown, locate: (path: string) => string, changed?: Set<unknown>): string {
    const onLoss = (at: string, kind: string): void => {
      const path = locate(at)
      if (losses.size < MAX_LOSSES) losses.set(path, { path, kind })
    }
    return JSON.stringify(encode(value, { onLoss, mask, changed }))
  }
  const listText = (items: [path: string, value: unknown][], changed?: Set<unknown>): string =>
    text(
      items.map(([, value]) => value),
      (path) => path.replace(/^\[(\d+)\]/, (_, index) => items[index]?.[0] ?? ''),
      changed,
    )
  const taken = steps.filter(({ threw }) => !threw).map(({ action }) => action)
  // A mask goes by the names of fields, which a patch holds as plain values.
  const written = mask ? taken : withPatches(initialState, taken)
  const pathsOf = (threw: boolean): string[] =>
    steps.flatMap((step, index) => (!step.threw === !threw ? `actions[${index}]` : []))
  const actionsText = (paths: string[], actions: unknown[]): string =>
    listText(paths.map((path, index) => [path, actions[index]]))

  function checks(): object {
    const values: [string, unknown][] = []
    const changes = steps.map(({ state }, index) =>
      changeBetween(
        index ? steps[index - 1]?.state : initialState,
        state,
        (value, path) => values.push([under(`states[${index}]`, path), value]) - 1,
      ),
    )
    return { changes, values: listText(values, changed) }
  }

  const preloadedState = text(initialState, (path) => under('initialState', path), changed)
  const payload = actionsText(pathsOf(false), written)
  const thrown = actionsText(
    pathsOf(true),
    steps.filter(({ threw }) => threw).map(({ action }) => action),
  )
  // A reducer can turn a redacted field into anything, so the states that follow from it stay out.
  const checked = mask ? {} : checks()
  return JSON.stringify({
    millrace: {
      version: written.some((action, index) => action !== taken[index]) ? FORMAT_VERSION : 1,
      lossy: lossy || !!mask || losses.size > 0,
      losses: [...losses.values()],
      details: detailsOf(steps),
      thrown,
      ...checked,
    },
    preloadedState,
    payload,
  })
}
