import { fileURLToPath } from 'node:url'
import { withFreshPages } from '../harness/browser.ts'
import type { Effort } from '../harness/contest.ts'
import { duration, type Section, table, versus } from '../harness/format.ts'

export async function react({ processes, rounds }: Effort): Promise<Section | undefined> {
  const best = await withFreshPages(
    fileURLToPath(new URL('page.ts', import.meta.url)),
    async (inFreshPage) => {
      const fastest: Record<string, number> = {}
      for (let turn = 0; turn < processes; turn++) {
        for (const name of ['millrace', 'redux', 'mobx']) {
          const figures = await inFreshPage<Record<string, number>>(`measureKanban('${name}', ${rounds})`)
          if (name !== 'mobx') figures.list = await inFreshPage(`measure('${name}', ${rounds})`)
          for (const [workload, time] of Object.entries(figures))
            fastest[`${name} ${workload}`] = Math.min(fastest[`${name} ${workload}`] ?? Infinity, time)
        }
      }
      return fastest
    },
  )
  if (!best) return undefined
  const rows = Object.entries({
    title: 'The kanban screen: edit a title',
    move: 'The kanban screen: move a card',
    list: 'Edit one of 10,000 mounted rows',
  }).map(([workload, title]) => {
    const ours = best[`millrace ${workload}`] ?? NaN
    return [
      title,
      duration(ours),
      ...['redux', 'mobx'].map((name) => versus(best[`${name} ${workload}`], ours)),
    ]
  })
  return {
    markdown: table(['In Chromium, with React 19', '`millrace/react`', 'react-redux 9.3', 'MobX 7.1'], rows),
  }
}
