import { type RecordedStep, writeRecording } from '@millrace/recording'
import { type Failure, type ReplayOptions, replay } from '@millrace/replay'
import { type Flags, type Job, writeOutput } from '../job.ts'
import { minimise } from '../minimise.ts'
import { counted, describeFailure, timeline } from '../report.ts'
import { escapeControls, messageOf, note, startProgress } from '../terminal.ts'

/**
 * Identifies a failure, since removing an action often causes a different error. Numbers in the message are
 * ignored.
 */
function signatureOf(failure: Failure): string {
  const { source, action, error } = failure
  if (!('error' in failure)) return source
  return source === 'check'
    ? `${source} ${Object(error).name}`
    : `${source} ${action?.type} ${messageOf(error).replace(/\d+/g, '')}`
}

export function shrinkCommand({ recording, reducers, check }: Job, flags: Flags): number {
  const { actions, details, lossy } = recording
  const part = (indexes: number[]) => ({
    ...recording,
    actions: indexes.flatMap((index) => actions[index] ?? []),
    details: indexes.map((index) => ({ time: details[index]?.time })),
    checks: undefined,
  })
  const run = (indexes: number[], onStep?: ReplayOptions<unknown>['onStep']): Failure | undefined =>
    replay(part(indexes), reducers, { check, onStep }).failure

  const all = [...actions.keys()]
  const failure = run(all)
  if (!failure) {
    const hint = check ? 'the check holds' : 'pass --check MODULE to say what is wrong with the state'
    throw new Error(`There is nothing to shrink: no reducer throws, and ${hint}.`)
  }

  const progress = startProgress()
  let best = failure.index + 1
  const kept = minimise(all.slice(0, best), (indexes) => {
    progress.show(() => `Shrinking: down to ${counted(best)}`)
    const found = run(indexes)
    if (!found || signatureOf(found) !== signatureOf(failure)) return undefined
    best = found.index + 1
    return best
  })
  progress.end()

  const states: unknown[] = []
  const last = run(kept, (state) => states.push(state)) ?? failure
  const small = part(kept)
  const steps = small.actions.map((action, at): RecordedStep => {
    const { time, origin } = details[kept[at] as number] ?? {}
    const threw = last.source === 'reducer' && last.index === at
    return {
      action,
      time,
      threw,
      state: states[at + 1],
      origin: origin && { ...origin, cause: actions[origin.cause ?? -1] },
    }
  })
  writeOutput(`${escapeControls(writeRecording(states[0], steps, { lossy }))}\n`, flags)
  note(`Cut ${counted(actions.length)} down to ${kept.length}:`)
  for (const line of [...timeline(small), describeFailure(last)]) note(line)
  return 0
}
