import { contest } from '../harness/contest.ts'
import { duration, type Section, table, versus } from '../harness/format.ts'

const titles = {
  queue: 'Queue edits while offline',
  add: 'Drain adds',
  edit: 'Drain edits of different records',
  same: 'Drain edits of one record',
  remove: 'Drain removals',
  reject: 'Drain adds, the middle one rejected',
  rename: 'Drain adds whose ids the server replaces',
}

export function optimistic(): Section {
  const script = 'optimistic/workloads.ts'
  const { ours, peer } = contest(
    {
      ours: { script, library: 'optimistic/millrace.ts' },
      peer: { script, library: 'optimistic/tanstack-db.ts' },
    },
    { processes: 1, rounds: 1 },
  )
  const cells = (key: string): string[] => {
    const time = ours[key]
    return time === undefined
      ? ['–', peer[key] ? duration(peer[key]) : '–']
      : [duration(time), versus(peer[key], time)]
  }
  return {
    markdown: table(
      [
        'The whole queue',
        'Millrace, 1,000',
        'TanStack DB 0.15, 1,000',
        'Millrace, 10,000',
        'TanStack DB, 10,000',
      ],
      Object.entries(titles).map(([name, title]) => [
        title,
        ...cells(`${name}1000`),
        ...cells(`${name}10000`),
      ]),
    ),
  }
}
