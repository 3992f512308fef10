import { contest, type Effort } from '../harness/contest.ts'
import { duration, type Section, table, times, versus } from '../harness/format.ts'
import { titles } from './workloads.ts'

export function streams(effort: Effort): Section {
  const { millrace, rxjs5, rxjs2015, most, wonka } = contest(
    {
      millrace: { script: 'streams/millrace.ts' },
      rxjs5: { script: 'streams/rxjs.ts' },
      rxjs2015: { script: 'streams/rxjs.ts', conditions: ['es2015'] },
      most: { script: 'streams/most.ts' },
      wonka: { script: 'streams/wonka.ts' },
    },
    effort,
  )
  const results = Object.entries(titles).map(([name, title]) => ({
    name,
    title,
    ours: millrace[name] ?? NaN,
    rxjs: Math.min(rxjs5[name] ?? NaN, rxjs2015[name] ?? NaN),
  }))
  const mean = results.reduce((product, { ours, rxjs }) => product * (rxjs / ours), 1) ** (1 / results.length)
  const rows = results.map(({ name, title, ours, rxjs }) => [
    title,
    duration(ours),
    ...[rxjs, most[name], wonka[name]].map((peer) => versus(peer, ours)),
  ])
  return {
    markdown: table(
      ['For each event', 'Millrace', 'RxJS 7.8.2', '@most/core 1.6.1', 'wonka 6.3.6'],
      [...rows, ['Geometric mean', '', `**${times(mean)}**`, '', '']],
    ),
  }
}
