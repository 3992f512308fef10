import { contest, type Effort } from '../harness/contest.ts'
import { duration, type Section, table, versus } from '../harness/format.ts'

const peers = {
  'redux-toolkit': 'Redux Toolkit 2.16',
  zustand: 'Zustand 5.1',
  'tanstack-db': 'TanStack DB 0.15',
  mobx: 'MobX 7.1',
  signals: 'Preact Signals 1.14',
}

const titles = {
  title10k: 'Edit a title, 10,000 cards',
  move10k: 'Move a card, 10,000 cards',
  title1k: 'Edit a title, 1,000 cards',
  move1k: 'Move a card, 1,000 cards',
  title100k: 'Edit a title, 100,000 cards',
  move100k: 'Move a card, 100,000 cards',
  build: 'Build the lists, 10,000 cards',
}

export function kanban(effort: Effort): Section {
  const names = Object.keys(peers)
  const results = contest(
    Object.fromEntries(
      ['millrace', ...names].map((name) => [
        name,
        { script: 'kanban/workloads.ts', library: `kanban/${name}.ts` },
      ]),
    ),
    effort,
  )
  const figure = (name: string, workload: string): number => results[name]?.[workload] ?? NaN
  const rows = Object.entries(titles).map(([workload, title]) => {
    const ours = figure('millrace', workload)
    return [title, duration(ours), ...names.map((name) => versus(figure(name, workload), ours))]
  })
  const heap = ['millrace', ...names].map(
    (name) => `${Math.round(figure(name, 'bytes')).toLocaleString('en')} B`,
  )
  return {
    markdown: table(
      ['Workload', 'Millrace', ...Object.values(peers)],
      [...rows, ['Heap of the lists, for each open card', ...heap]],
    ),
    bars: Object.entries({ title10k: 'Edit a title', move10k: 'Move a card' }).flatMap(([workload, title]) =>
      Object.entries(peers).map(([name, peer]) => ({
        label: `${title}, against ${peer}`,
        ratio: figure(name, workload) / figure('millrace', workload),
      })),
    ),
  }
}
