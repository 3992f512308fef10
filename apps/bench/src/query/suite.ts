import { contest, type Effort } from '../harness/contest.ts'
import { duration, type Section, table, versus } from '../harness/format.ts'
import { lengthOf } from './posts-app/length.ts'

const peers = { 'tanstack-query': 'TanStack Query 5.108', 'rtk-query': 'RTK Query 2.16' }
const names = ['millrace', ...Object.keys(peers)]
const head = ['Millrace', ...Object.values(peers)]

const titles = {
  set1k: 'Set one of 1,000 observed entries',
  set10k: 'Set one of 10,000 observed entries',
  refetch: 'Refetch one of 1,000 observed entries',
  rename1: 'Rename a record that 1 list contains',
  rename100: 'Rename a record that 100 lists contain',
}

function figuresOf(script: string, effort: Effort): (workload: string) => number[] {
  const results = contest(
    Object.fromEntries(
      names.map((name) => [name, { script: `query/${script}`, library: `query/${name}.ts` }]),
    ),
    effort,
  )
  return (workload) => names.map((name) => results[name]?.[workload] ?? NaN)
}

export function query(effort: Effort): Section {
  const figures = figuresOf('workloads.ts', { ...effort, processes: Math.min(effort.processes, 3) })
  const rows = Object.entries(titles).map(([workload, title]) => {
    const [ours = NaN, ...others] = figures(workload)
    return [title, duration(ours), ...others.map((other) => versus(other, ours))]
  })
  return { markdown: table(['Workload', ...head], rows) }
}

export function queryHeap(): Section {
  const growths = figuresOf('heap.ts', { processes: 1, rounds: 1 })('growth')
  const cells = growths.map((bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`)
  return { markdown: table(['Heap', ...head], [['Growth over 100,000 distinct arguments', ...cells]]) }
}

export function queryApp(): Section {
  const lengths = ['millrace', 'rtk-query'].map(lengthOf)
  const row = (title: string, part: 'lines' | 'characters'): string[] => [
    title,
    ...lengths.map((length) => length[part].toLocaleString('en')),
  ]
  const rows = [row('Lines', 'lines'), row('Characters, without white space', 'characters')]
  return { markdown: table(['Posts and comments', 'Millrace', peers['rtk-query']], rows) }
}
