import { contest, type Effort } from '../harness/contest.ts'
import { duration, type Section, table } from '../harness/format.ts'

export function replay(effort: Effort): Section {
  const { bare = NaN, recorded = NaN } = contest(
    { recorder: { script: 'replay/recorder.ts' } },
    effort,
  ).recorder
  const { long } = contest({ long: { script: 'replay/long-recordings.ts' } }, { processes: 1, rounds: 4 })
  const rows = Object.entries({ export: '`export()`', read: '`readRecording`', replay: '`replay`' }).map(
    ([name, title]) => [title, ...[10_000, 100_000].map((count) => duration(long[`${name}${count}`] ?? NaN))],
  )
  const { undo } = contest({ undo: { script: 'replay/undo.ts' } }, { processes: 1, rounds: 6 })
  const undoRow = ['`replay`', ...[undo.plain, undo.undoable].map((time) => duration(time ?? NaN))]
  const share = Math.round((recorded / bare - 1) * 100)
  return {
    markdown: [
      `The recorder adds **${share}%** to the counter’s dispatch: ${duration(recorded)} against ${duration(bare)}.`,
      table(['For each action, in a recording of', '10,000', '100,000'], rows),
      table(['For each of 1,000 edits to 10,000 records', 'Plain slice', '`undoable` slice'], [undoRow]),
    ].join('\n\n'),
  }
}
