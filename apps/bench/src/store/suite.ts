import { contest, type Effort } from '../harness/contest.ts'
import { duration, type Section, table, versus } from '../harness/format.ts'

const titles = {
  edit1k: 'Edit one of 1,000 subscribed records',
  edit10k: 'Edit one of 10,000 subscribed records',
  edit100k: 'Edit one of 100,000 subscribed records',
  unrelated: 'An unrelated action, 10,000 subscribers',
  features: '50 slices, 200 effects: a request and its answer',
  counter: 'One counter slice',
  add: 'Add one to 10,000',
  remove: 'Remove one of 10,000',
  sortedEdit: 'Move one of 10,000 sorted records',
  load10k: 'Load 10,000 records',
  load100k: 'Load 100,000 records',
  subscribe10k: 'Subscribe and unsubscribe 10,000',
  subscribe100k: 'Subscribe and unsubscribe 100,000',
  plainSelectors: 'Edit one of 10,000, plain functions as selectors',
  readIds: 'Add one to 10,000, then selectIds',
  readAll: 'Edit one of 10,000, then selectAll',
}

export function store(effort: Effort): Section {
  const { millrace, toolkit, zustand, millraceDev, toolkitDev } = contest(
    {
      millrace: { script: 'store/millrace.ts' },
      toolkit: { script: 'store/redux-toolkit.ts' },
      zustand: { script: 'store/zustand.ts' },
      millraceDev: { script: 'store/millrace.ts', mode: 'development' },
      toolkitDev: { script: 'store/redux-toolkit.ts', mode: 'development' },
    },
    effort,
  )
  const production = Object.entries(titles).map(([name, label]) => ({
    label,
    ours: millrace[name] ?? NaN,
    peers: [toolkit[name], zustand[name]],
  }))
  const development = Object.entries(millraceDev).map(([name, ours]) => ({
    label: `In development: ${titles[name as keyof typeof titles].toLowerCase()}`,
    ours,
    peers: [toolkitDev[name], undefined],
  }))
  return {
    markdown: table(
      ['Workload', 'Millrace', 'Redux Toolkit 2.16', 'Zustand 5.1'],
      [...production, ...development].map(({ label, ours, peers }) => [
        label,
        duration(ours),
        ...peers.map((peer) => versus(peer, ours)),
      ]),
    ),
    bars: production.map(({ label, ours, peers }) => ({ label, ratio: (peers[0] ?? NaN) / ours })),
  }
}

export function heap(): Section {
  const { millrace } = contest({ millrace: { script: 'store/heap.ts' } }, { processes: 1, rounds: 1 })
  const bytes = (count = NaN): string => `${Math.round(count).toLocaleString('en')} B`
  return {
    markdown: table(
      ['What', 'Heap'],
      [
        ['One `store.subscribe(listener, byId(id))`', bytes(millrace.subscribe)],
        ['One `store.select(byId(id)).subscribe(listener)`', bytes(millrace.select)],
        ['Growth over 1,000,000 edits, in all', bytes(millrace.growth)],
      ],
    ),
  }
}
