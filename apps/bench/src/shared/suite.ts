import { contest, type Effort } from '../harness/contest.ts'
import { duration, type Section, table, times, versus } from '../harness/format.ts'

const titles = {
  small: 'One edit, 2 clients, 1,000 records',
  large: 'One edit, 2 clients, 100,000 records',
  crowd: 'One edit, 50 clients, 1,000 records',
  join: 'Join a room of 10,000 records',
}

const size = (bytes: number): string =>
  bytes < 10_000
    ? `${bytes.toLocaleString('en')} bytes`
    : `${Math.round(bytes / 1000).toLocaleString('en')} kB`

export function shared({ processes, rounds }: Effort): Section {
  const script = 'shared/workloads.ts'
  const { ours, peer } = contest(
    { ours: { script, library: 'shared/millrace.ts' }, peer: { script, library: 'shared/yjs.ts' } },
    // Each process takes long to fill its rooms.
    { processes: Math.min(processes, 3), rounds },
  )
  const rows = Object.entries(titles).map(([name, title]) => {
    const time = ours[name] ?? NaN
    return [title, duration(time), versus(peer[name], time), size(ours[`${name}Bytes`] ?? NaN)]
  })
  const { ageing } = contest({ ageing: { script: 'shared/ageing.ts' } }, { processes: 1, rounds })
  const growth = times((ours.large ?? NaN) / (ours.small ?? NaN))
  return {
    markdown: [
      table(['Workload', 'Millrace on Yjs', 'Yjs 13.6 alone', 'Update'], rows),
      `An edit at 100,000 records takes **${growth}** as long as one at 1,000.`,
      `A server that lacks one edit is sent **${size(ageing.fresh ?? NaN)}** in a new room of 1,000 records, and **${size(ageing.aged ?? NaN)}** after 10,000 edits.`,
    ].join('\n\n'),
  }
}
