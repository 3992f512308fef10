import { flattenCollections } from '@millrace/recording'
import { replay } from '@millrace/replay'
import type { Flags, Job } from '../job.ts'
import { counted, describeDivergence, describeFailure, timeline } from '../report.ts'
import { jsonOf, messageOf, print, printIndented, startProgress } from '../terminal.ts'

function indexOf(at: string, count: number): number {
  if (at === 'start') return -1
  if (at === 'end') return count - 1
  if (/^\d+$/.test(at) && Number(at) < count) return Number(at)
  throw new Error(`--at takes "start", "end" or an index under ${count}, and got "${at}".`)
}

export function replayCommand({ recording, reducers, check }: Job, { at, json, flatten }: Flags): number {
  const { actions, checks, lossy } = recording
  const wanted = indexOf(at ?? 'end', actions.length)
  const progress = startProgress()
  let state: unknown
  const { divergence, failure } = replay(recording, reducers, {
    check,
    onStep(next, index) {
      if (index === wanted) state = next
      progress.show(() => `Replaying: ${index + 1} of ${counted(actions.length)}`)
    },
  })
  progress.end()

  if (json) {
    const error = failure && 'error' in failure && { error: messageOf(failure.error) }
    const report = {
      state: jsonOf(flatten ? flattenCollections(state) : state),
      actions: jsonOf(actions),
      divergence: divergence && jsonOf(divergence),
      failure: failure && jsonOf({ ...failure, ...error }),
      lossy: lossy || undefined,
    }
    print([JSON.stringify(report)])
  } else {
    const verdict = checks ? ' Each gave the recorded state.' : ' The file has no states to compare with.'
    const heading = wanted < 0 ? 'Initial state:' : `State after action ${wanted}:`
    if (actions.length) print(timeline(recording))
    if (at !== undefined) {
      print(['', heading])
      printIndented(jsonOf(flattenCollections(state)))
    }
    print([
      '',
      `Replayed ${counted(actions.length)}.${divergence ? '' : verdict}${check && !failure ? ' The check held.' : ''}`,
      ...(divergence ? describeDivergence(divergence) : []),
      ...(failure ? [describeFailure(failure)] : []),
    ])
  }
  return divergence || failure ? 1 : 0
}
