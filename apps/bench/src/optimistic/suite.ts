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
  const rows = Object.entries(titles).map(([name, title]) => {
    const [small = NaN, large] = [ours[`${name}1000`], ours[`${name}10000`]]
    return [title, duration(small), versus(peer[`${name}1000`], small), large ? duration(large) : '–']
  })
  return {
    markdown: table(
      [
        'The whole queue',
        'Millrace, 1,000 writes',
        'TanStack DB 0.15, 1,000 writes',
        'Millrace, 10,000 writes',
      ],
      rows,
    ),
  }
}
